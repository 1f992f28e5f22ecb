// The soak's kinds of feed. An entry is "FEED-NUMBER" in its title, whatever becomes of its guid.

/** A document shows this many entries, unless they are dropped by time. */
const WINDOW = 4
const YEAR = 365 * 24 * 60 * 60_000

/** Drops an entry only after the follower has sent back an ETag that covers it. The others change one thing about this. */
class Steady {
  count = 2
  /** The count, and the era, of the latest document that the follower is known to have saved. */
  confirmed = { era: 0, count: 0 }
  /** How often it has moved, or renamed its guids. */
  era = 0

  constructor(number, setting) {
    this.number = number
    this.setting = setting
  }

  publish() {
    if (this.count < this.confirmed.count + WINDOW) this.count++
  }

  /** Does what is odd about this kind, if it can now. */
  upset() {}

  mayFail() {
    return true
  }

  mayBeCutOff() {
    return true
  }

  get shown() {
    return Math.min(this.count, WINDOW)
  }

  guidOf(entry) {
    return `${this.number}-${entry}`
  }

  get body() {
    const items = Array.from({ length: this.shown }, (_, back) => this.count - back).map(
      (entry) =>
        `<item><guid isPermaLink="false">${this.guidOf(entry)}</guid><title>${this.number}-${entry}</title></item>`,
    )
    return `<rss version="2.0"><channel><title>Feed ${this.number}</title>${items.join('')}</channel></rss>`
  }

  /** The status and the headers for a request to the address of an era. */
  answer(headers) {
    const etag = `"${this.era}-${this.count}"`
    const [era, count] = headers['if-none-match']?.slice(1, -1).split('-').map(Number) ?? []
    if (era >= this.confirmed.era && count >= this.confirmed.count) this.confirmed = { era, count }
    return [headers['if-none-match'] === etag ? 304 : 200, { etag }]
  }
}

/** Moves from host to host for good. Its first address always leads to the latest, and those in between die. */
class Moving extends Steady {
  #pointedAt = 0

  upset() {
    this.era++
    return 'Moves'
  }

  answer(headers, era) {
    if (era === 0 && this.era > 0) {
      this.#pointedAt = Date.now()
      return [301, { location: this.setting.urlOf(this.number, this.era) }]
    }
    // A 410 at the end of a permanent redirect would rightly end the feed.
    if (era !== this.era) return [era % 2 === 1 && Date.now() - this.#pointedAt > 3000 ? 410 : 404, {}]
    // To each home, another's ETag happens to look current.
    const isForeign = headers['if-none-match'] && !headers['if-none-match'].startsWith(`"${era}-`)
    return isForeign ? [304, {}] : super.answer(headers)
  }
}

/**
 * Gives all its entries new guids. A renaming is recognised in a document with no known id and two known contents, so
 * until the follower has saved one, two old entries stay in it and it is not cut off.
 */
class Renaming extends Steady {
  get #isSettled() {
    return this.confirmed.era === this.era
  }

  upset() {
    if (!this.#isSettled || this.confirmed.count !== this.count) return undefined
    this.era++
    return 'Renamings'
  }

  publish() {
    if (this.#isSettled || this.count < this.confirmed.count + WINDOW - 2) super.publish()
  }

  mayBeCutOff() {
    return this.#isSettled
  }

  /** Every other change is only from http to https. */
  guidOf(entry) {
    return `${this.era % 2 ? 'https' : 'http'}://site-${this.era >> 1}.example/${this.number}/${entry}`
  }
}

/** Now and then answers 304 to a request that asked nothing, under the ETag of a document that it has not sent. */
class FalselyUnchanged extends Steady {
  answer(headers) {
    const [status, validators] = super.answer(headers)
    const lies = !headers['if-none-match'] && this.setting.isUnlucky(2)
    if (lies) this.setting.tally('Wrong validators')
    return [lies ? 304 : status, validators]
  }
}

/** Drops entries by age alone, and has no validators. It never fails twice in a row, which no window would make up for. */
class Timed extends Steady {
  times = [Date.now(), Date.now()]
  #hasFailed = false

  publish() {
    this.count = this.times.push(Date.now())
  }

  mayFail(isPicked) {
    this.#hasFailed = isPicked && !this.#hasFailed
    return this.#hasFailed
  }

  get shown() {
    return this.times.filter((time) => time > Date.now() - this.setting.window).length
  }

  answer() {
    return [200, {}]
  }
}

/** Says that it was last modified years from now, and judges If-Modified-Since by the true time. */
class AheadOfTime extends Timed {
  answer(headers) {
    this.setting.tally('Wrong validators')
    const isUnchanged = Date.parse(headers['if-modified-since']) >= this.times.at(-1)
    return [isUnchanged ? 304 : 200, { 'last-modified': new Date(Date.now() + 5 * YEAR).toUTCString() }]
  }
}

const PATIENT = [Steady, Steady, Moving, Renaming, FalselyUnchanged]

/** Whether a feed drops entries by time, as two in 51 do. */
export const isTimed = (number) => number % 51 < 2

/** The class of a feed. */
export const kindOf = (number) => [Timed, AheadOfTime][number % 51] ?? PATIENT[number % PATIENT.length]

/** How many of a feed's entries time alone has dropped. */
export const droppedByTime = (feed) => (feed instanceof Timed ? feed.count - feed.shown : 0)
