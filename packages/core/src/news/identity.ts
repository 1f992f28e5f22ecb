import type { Identity } from '../model/options.ts'
import type { Sighting } from './sighting.ts'

/** How a document's entry relates to earlier ones. */
export interface Pairing {
  /**
   * - `repeat`: a second copy within the document.
   * - `filled`: known, but its content cannot be compared: only its id was known, or it was read under older rules.
   * - `doubtful`: it looks changed, but the document is cut off, and the rest may show that it is another entry.
   */
  kind: 'new' | 'changed' | 'same' | 'filled' | 'repeat' | 'doubtful'
  /** The index of the earlier entry that it is, or -1. */
  earlier: number
}

/** What pairing goes by. */
export interface Terms {
  identity: Identity
  /** Whether the earlier entries were read under other parsing rules. */
  isUpgrade?: boolean
  isCutOff?: boolean
}

type Key = (sighting: Sighting) => string | undefined

const byId: Key = ({ id }) => id
const byContent: Key = ({ content }) => content
const byUrl: Key = ({ url }) => url
const byTitle: Key = ({ title }) => title
const KEYS: Record<Identity, Key> = {
  auto: byId,
  id: byId,
  url: (it) => it.url ?? it.id,
  title: (it) => it.title ?? it.id,
}
/** What tells entries under one id apart, when their content does not. Here an absent URL counts as one. */
const TIE_BREAKS: Key[] = [({ url }) => `${url}`, ({ url, title }) => `${url}${title}`]

function groupBy(list: readonly Sighting[], indexes: Iterable<number>, keyOf: Key): Map<string, number[]> {
  const groups = new Map<string, number[]>()
  for (const index of indexes) {
    const key = keyOf(list[index])
    if (key === undefined) continue
    const group = groups.get(key)
    if (group) group.push(index)
    else groups.set(key, [index])
  }
  return groups
}

/** Pairs a document's entries with earlier ones, rule by rule. In doubt, an entry is new. */
export function pair(current: readonly Sighting[], earlier: readonly Sighting[], terms: Terms): Pairing[] {
  const matching = new Matching(current, earlier, terms)
  const { identity } = terms
  const keyOf = KEYS[identity]
  // A first fetch of distinct ids, which is the commonest, needs no digest.
  const isPlainFirst = earlier.length === 0 && keyOf === byId
  if (isPlainFirst && new Set(current.map((it) => it.identity ?? it.id)).size === current.length)
    return matching.pairings

  let isAnyKnown = matching.joinGroups(keyOf, keyOf)
  if (keyOf !== byId) matching.joinUnique(byId, (it) => (it.content === undefined ? it.id : undefined))
  if (identity === 'auto' && earlier.length > 0) {
    isAnyKnown = matching.joinGroups(({ twinId }) => twinId, byId) || isAnyKnown
    // The publisher has renamed its ids, or gained its first ones. One match alone may be a notice that recurs.
    if (!isAnyKnown) matching.joinUnique(byContent, byContent, 2)
  }
  if (terms.isUpgrade) for (const key of [byTitle, byUrl]) matching.joinUnique(key, key)
  return matching.pairings
}

class Matching {
  readonly pairings: Pairing[]
  readonly #current: readonly Sighting[]
  readonly #earlier: readonly Sighting[]
  readonly #terms: Terms
  readonly #taken: Uint8Array

  constructor(current: readonly Sighting[], earlier: readonly Sighting[], terms: Terms) {
    this.pairings = current.map(() => ({ kind: 'new', earlier: -1 }))
    this.#current = current
    this.#earlier = earlier
    this.#terms = terms
    this.#taken = new Uint8Array(earlier.length)
  }

  /** Pairs entries that have one key. Returns whether any key was known. */
  joinGroups(ourKey: Key, theirKey: Key): boolean {
    const groups = this.#ours(ourKey)
    const theirs = groups.size > 0 ? this.#theirs(theirKey) : groups
    let isAnyKnown = false
    for (const [key, all] of groups) {
      const ours = all.length > 1 ? this.#withoutRepeats(all) : all
      const others = theirs.get(key)
      if (!others) continue
      isAnyKnown = true
      if (ours.length === 1 && others.length === 1) this.#join(ours[0], others[0])
      else this.#joinShared(ours, others)
    }
    return isAnyKnown
  }

  /** Pairs entries whose key no other has, paired or not, on either side, if there are at least `least` of them. */
  joinUnique(ourKey: Key, theirKey: Key, least = 1): void {
    const distinct = [...this.pairings.keys()].filter((index) => this.pairings[index].kind !== 'repeat')
    const theirs = groupBy(this.#earlier, this.#earlier.keys(), theirKey)
    const matches = [...groupBy(this.#current, distinct, ourKey)].filter(
      ([key, ours]) => ours.length === 1 && theirs.get(key)?.length === 1,
    )
    if (matches.length >= least) for (const [key, [index]] of matches) this.#join(index, theirs.get(key)?.[0] as number)
  }

  /** Of several under one key, two are one entry if their content is equal, or their URL, or URL and title, is unique. */
  #joinShared(ours: number[], others: number[]): void {
    for (const keyOf of [(it: Sighting) => `${it.content}`, ...TIE_BREAKS]) {
      const theirs = groupBy(this.#earlier, others, keyOf)
      const isTieBreak = TIE_BREAKS.includes(keyOf)
      for (const [key, indexes] of groupBy(this.#current, ours, keyOf)) {
        const candidates = theirs.get(key)
        if (!candidates || indexes.length > 1 || (isTieBreak && candidates.length > 1)) continue
        const { id } = this.#current[indexes[0]]
        this.#join(indexes[0], candidates.find((other) => this.#earlier[other].id === id) ?? candidates[0])
      }
    }
    // Bare ids can account for a shared id's entries only if there are enough of them for all.
    const bare = others.filter((index) => this.#earlier[index].content === undefined && !this.#taken[index])
    const left = ours.filter((index) => this.pairings[index].kind === 'new')
    if (bare.length >= left.length) for (const [at, index] of left.entries()) this.#join(index, bare[at])
    // A caller who names the URL or the title means it, though the history may hold it under many ids.
    if (ours.length === 1 && KEYS[this.#terms.identity] !== byId) this.#join(ours[0], others[0])
  }

  #withoutRepeats(indexes: number[]): number[] {
    const copies = [...groupBy(this.#current, indexes, ({ digests }) => digests.slice(12)).values()]
    for (const index of copies.flatMap((group) => group.slice(1))) this.pairings[index].kind = 'repeat'
    return copies.map(([first]) => first)
  }

  #ours(keyOf: Key): Map<string, number[]> {
    const unpaired = [...this.pairings.keys()].filter((index) => this.pairings[index].kind === 'new')
    return groupBy(this.#current, unpaired, keyOf)
  }

  #theirs(keyOf: Key): Map<string, number[]> {
    const unpaired = [...this.#earlier.keys()].filter((index) => !this.#taken[index])
    return groupBy(this.#earlier, unpaired, keyOf)
  }

  #join(index: number, earlier: number): void {
    if (this.pairings[index].kind !== 'new' || this.#taken[earlier]) return
    this.#taken[earlier] = 1
    this.pairings[index] = { kind: this.#kindOf(this.#current[index], this.#earlier[earlier]), earlier }
  }

  #kindOf(ours: Sighting, theirs: Sighting): Pairing['kind'] {
    if (ours.hasContentOf(theirs)) return 'same'
    if (theirs.content === undefined) return 'filled'
    if (this.#terms.isCutOff) return 'doubtful'
    return this.#terms.isUpgrade ? 'filled' : 'changed'
  }
}
