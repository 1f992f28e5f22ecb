import {
  FeedClient,
  type FeedRecord,
  type FeedSubscription,
  type FetchOptions,
  fileStore,
  type Poller,
  parseAddress,
  type Store,
  storeKey,
} from '@feedhaul/core'
import type { Session } from './session.ts'

/**
 * The feeds of one `poll`. An argument proves to be an OPML list only when it is fetched, which costs other feeds no
 * request. A list has no record, so it is fetched whole at each run and each turn, and its feeds are never unknown.
 */
export class Following {
  /** The poll's options. Credentials are not among them, but go with each feed that may have them. */
  readonly options: Omit<FetchOptions, 'onSuccess'>
  readonly #secrets: Pick<FetchOptions, 'auth' | 'headers'>
  readonly #named: ReadonlySet<string>
  /** Each argument's key in the store. */
  readonly #keys = new Map<string, string>()
  /** The feeds of each argument that is a list. */
  readonly #lists = new Map<string, string[]>()

  /** `given` are the URLs of the arguments, and `listed` those from `--opml` and `--list`. */
  constructor({ feed }: Session, given: string[], listed: string[], state: string, options: Following['options']) {
    const { auth, headers = {} } = options
    const { secretHeaders } = FeedClient.settingsOf(feed, options)
    const open = Object.fromEntries(Object.entries(headers).filter(([name]) => !(name in secretHeaders)))
    this.#secrets = { auth, headers: Object.keys(secretHeaders).length > 0 ? secretHeaders : undefined }
    this.#named = new Set([...given, ...listed])
    for (const url of given) {
      // The poll itself reports a bad URL.
      try {
        this.#keys.set(url, storeKey(parseAddress(url), auth))
      } catch {}
    }
    this.options = { ...options, auth: undefined, headers: open, store: this.#withoutLists(fileStore(state)) }
  }

  /** The feeds to start with. */
  get first(): FeedSubscription[] {
    return Array.from(this.#named, (url) => ({ url, ...this.#secrets }))
  }

  /** How many feeds are followed, not counting lists. */
  get size(): number {
    return this.#all().size - this.#lists.size
  }

  /** Whether a URL is an argument, and so may be a list. */
  isArgument(url: string): boolean {
    return this.#keys.has(url)
  }

  /** Has the poll follow what an argument now lists. `urls` is undefined if it is a feed. */
  async update(poller: Poller<unknown>, list: string, urls: string[] | undefined): Promise<void> {
    if (!urls && !this.#lists.has(list)) return
    const before = this.#all()
    if (urls) this.#lists.set(list, urls)
    else this.#lists.delete(list)
    const after = this.#all()
    // What a server lists gets no credentials that the server itself was not meant to have.
    const home = parseAddress(list).url
    const mayKnow = (url: string): boolean => home.protocol === 'file:' || parseAddress(url).url.origin === home.origin
    const added = [...after].filter((url) => !before.has(url))
    await poller.add(added.map((url) => (mayKnow(url) ? { url, ...this.#secrets } : url)))
    await poller.remove([...before].filter((url) => !after.has(url)))
  }

  #all(): Set<string> {
    return new Set([...this.#named, ...[...this.#lists.values()].flat()])
  }

  #withoutLists(files: Store): Store {
    const keys = new Set(this.#keys.values())
    const isList = (key: string | undefined): boolean =>
      [...this.#lists.keys()].some((it) => this.#keys.get(it) === key)
    return {
      ...files,
      async get(key) {
        const record = (await files.get(key)) as FeedRecord | undefined
        // Release 0.1 saved a list as a feed with no entries. Such a record has nothing to lose by one early fetch.
        if (!keys.has(key) || !record?.head || record.parserRevision || record.seen?.length !== 0) return record
        const { etag: _, lastModified: __, ...rest } = record
        return record.failures ? rest : { ...rest, nextFetchAt: 0 }
      },
      set: async (key, record) =>
        void (await (isList(record.copyOf ?? key) ? files.delete(key) : files.set(key, record))),
    }
  }
}
