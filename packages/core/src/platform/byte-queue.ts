import { concat } from '@feedhaul/sax'

/** Chunks of bytes, with a way to look ahead and to put some back. */
export class ByteQueue implements AsyncIterable<Uint8Array> {
  readonly #source: AsyncIterator<Uint8Array>
  #held: Uint8Array = new Uint8Array(0)

  constructor(source: AsyncIterable<Uint8Array>) {
    this.#source = source[Symbol.asyncIterator]()
  }

  /** The next `length` bytes or more, without taking them. Fewer only at the end. */
  async peek(length: number): Promise<Uint8Array> {
    while (this.#held.length < length) {
      const { done, value } = await this.#source.next()
      if (done) break
      this.#held = this.#held.length > 0 ? concat([this.#held, value]) : value
    }
    return this.#held
  }

  /** Takes bytes that have been looked at. */
  skip(length: number): void {
    this.#held = this.#held.subarray(length)
  }

  /** Yields the rest. Leaving the loop does not close the source. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array, void> {
    for (let chunk = await this.peek(1); chunk.length > 0; chunk = await this.peek(1)) {
      this.skip(chunk.length)
      yield chunk
    }
  }
}
