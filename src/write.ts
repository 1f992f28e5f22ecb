export * from '@feedhaul/write'
