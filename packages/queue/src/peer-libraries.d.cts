declare const libraries: {
  bullmq(): { library?: typeof import('bullmq'); error?: unknown }
  ioredis(): { library?: typeof import('ioredis'); error?: unknown }
}
export = libraries
