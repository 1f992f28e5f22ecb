export type { RedisTarget } from './connection.ts'
export { FeedQueue, type FeedQueueOptions, type QueueStatus, type WorkOptions } from './feed-queue.ts'
export type { FailingFeed } from './ledger.ts'
