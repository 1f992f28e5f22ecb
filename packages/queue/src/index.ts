export type { RedisTarget } from './connection.ts'
export { FeedQueue, type FeedQueueOptions, type QueueStatus } from './feed-queue.ts'
export type { FailingFeed } from './ledger.ts'
export type { WorkOptions } from './worker.ts'
