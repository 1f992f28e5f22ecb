import type { CommonEntry, CommonFeed, JSONFeed, JSONFeedEntry } from '@feedhaul/parsers'

/** A value as a person or a database may give it: any part may be left out or null, and a date may be text or a number. */
type Loose<Value> = Value extends Date
  ? Date | string | number
  : Value extends readonly (infer Item)[]
    ? readonly Loose<Item>[]
    : Value extends object
      ? { [Name in keyof Value]?: Loose<NonNullable<Value[Name]>> | null | undefined }
      : Value

/** An entry that can be written: a parsed one, or a plain object with some of its fields. */
export type WritableEntry = Loose<Omit<CommonEntry, 'sanitize'> & Pick<JSONFeedEntry, 'bannerImage'>> & {
  extensions?: Readonly<Record<string, unknown>> | null | undefined
}

/** A feed that can be written: a parsed one, or a plain object with some of its fields. */
export type WritableFeed = Loose<Omit<CommonFeed, 'entries' | 'sanitizeEntries'> & Pick<JSONFeed, 'expired'>> & {
  entries?: readonly WritableEntry[] | null | undefined
  extensions?: Readonly<Record<string, unknown>> | null | undefined
}
