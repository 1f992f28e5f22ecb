export { type MergedFeed, type MergeOptions, mergeFeeds } from './merge.ts'
export type { WritableEntry, WritableFeed } from './types.ts'
export { type WriteOptions, writeFeed } from './write-feed.ts'
