/** An author, or another person. At least one part is there. */
export interface Person {
  name?: string
  email?: string
  url?: string
}

/** A link from a feed or an entry. */
export interface Link {
  href: string
  /** `alternate` where the document gives none. */
  rel: string
  type?: string
  title?: string
  hreflang?: string
  length?: number
}

/** A file attached to an entry. */
export interface Enclosure {
  url: string
  /** In bytes. */
  length?: number
  type?: string
}

/** Something wrong with a document that was read all the same. Lines and columns count from 1. */
export interface Warning {
  message: string
  line: number
  column: number
}

/** One redirect that was followed. */
export interface Redirect {
  status: number
  /** The URL that answered with it. */
  url: string
  /** Where it led. */
  location: string
}

/** The last response. */
export interface ResponseInfo {
  status: number
  /** By lower-case name. `set-cookie` is left out of the JSON. */
  headers: Record<string, string | string[] | undefined>
  /** The URL that answered, after any redirects. */
  url: string
  redirects: Redirect[]
}

/** How a feed came by a `feedUrl` that its caller did not name. It holds only while `feedUrl` is unchanged. */
export interface Provenance {
  /** The feed's `feedUrl`, without credentials. */
  feedUrl: string
  /** The origin that the caller named, which alone is sent `auth` and `headers`. Absent if the caller named none. */
  origin?: string
  /** The URL that the feed has moved from. */
  movedFrom?: string
}

/** What the library adds to every feed, for its JSON to carry. */
export interface Marks {
  /** The revision of the parsing rules that its entries were read under. */
  parserRevision?: number | undefined
  provenance?: Provenance | undefined
}

/** What a fetch adds to a feed. */
export interface FetchFields<Entry> extends Marks {
  feedUrl: string
  /** The `ETag` header, as sent. */
  etag: string | undefined
  /** The `Last-Modified` header, as sent. */
  lastModified: string | undefined
  response: ResponseInfo
  /** Whether the server answered 304. */
  notModified: boolean
  /** The entries of the last fetch that had not been seen before. */
  newEntries: Entry[]
  /** The entries of the last fetch that had been seen with other content. */
  changedEntries: Entry[]
  /** Whether the last fetch changed the entries or the feed's own fields. */
  isUpdated: boolean
  /** When to fetch again. */
  nextFetchAt: Date
}

/** The least that the library needs of a feed. */
export interface FeedLike {
  entries: object[]
  feedUrl?: string | undefined
}

/** A feed that has been fetched. */
export type Fetched<Model extends FeedLike> = Model & FetchFields<Model['entries'][number]>
