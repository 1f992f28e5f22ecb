/** After this many fruitless retries, the text must double before the next, which keeps the total work linear. */
const PATIENCE = 16

/** Holds the start of a token until a chunk comes that may end it. */
export class Backlog {
  length = 0
  awaited = ''
  #parts: string[] = []
  #tail = ''
  #stalls = 0
  #triedLength = 0

  get isEmpty(): boolean {
    return this.length === 0
  }

  /** How much of `chunk` probably ends what is held and leaves nothing over: up to the end of a tag. 0 if none does. */
  seamIn(chunk: string): number {
    const at = this.length === 0 ? -1 : chunk.indexOf(this.awaited)
    if (at === -1) return 0
    const closer = chunk.startsWith('<![', at) ? ']]>' : '>'
    const end = chunk.indexOf(closer, at)
    return end === -1 ? 0 : end + closer.length
  }

  /** Keeps `text` until `awaited` arrives. `progressed` says whether anything before it was consumed. */
  hold(text: string, awaited: string, progressed: boolean): void {
    this.#parts = [text]
    this.length = this.#triedLength = text.length
    this.awaited = awaited
    this.#tail = text.slice(-2)
    this.#stalls = progressed ? 0 : this.#stalls + 1
  }

  /** Returns the text to scan now, or undefined if there is no point yet. */
  add(chunk: string): string | undefined {
    if (chunk === '') return undefined
    this.#parts.push(chunk)
    this.length += chunk.length
    const seam = this.#tail + chunk.slice(0, 2)
    if (chunk.includes(this.awaited) || seam.includes(this.awaited, this.#tail.length - this.awaited.length + 1)) {
      this.awaited = ''
    }
    this.#tail = (this.#tail + chunk.slice(-2)).slice(-2)
    const hopeless = this.#stalls > PATIENCE && this.#triedLength > 4096 && this.length < this.#triedLength * 2
    return this.awaited !== '' || hopeless ? undefined : this.take()
  }

  /** Returns all that is held. */
  take(): string {
    const text = this.#parts.join('')
    this.#parts = []
    this.length = 0
    return text
  }
}
