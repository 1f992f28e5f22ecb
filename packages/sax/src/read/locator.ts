import type { Position } from '../errors.ts'

/** Turns offsets into lines and columns. It counts lines only when asked, or when told to let go of text. */
export class Locator {
  #unread: string[] = []
  #read = 0
  /** The offsets at which lines start, from line `#firstLine` on. */
  #starts = [0]
  #firstLine = 1

  /** Takes the next chunk of the document. */
  add(text: string): void {
    this.#unread.push(text)
  }

  /** The position of `offset`. */
  locate(offset: number): Position {
    const index = this.#lineIndex(offset)
    return { line: this.#firstLine + index, column: Math.max(1, offset - this.#starts[index] + 1) }
  }

  /** Lets go of the text so far. Nothing before `offset` will be asked about again. */
  release(offset: number): void {
    const index = this.#lineIndex(offset)
    if (index === 0) return
    this.#starts = this.#starts.slice(index)
    this.#firstLine += index
  }

  #lineIndex(offset: number): number {
    for (const text of this.#unread) this.#count(text)
    this.#unread = []
    const starts = this.#starts
    let low = 0
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1
      if (starts[middle] <= offset) low = middle
      else high = middle - 1
    }
    return low
  }

  #count(text: string): void {
    if (text.includes('\r')) {
      const lineEnd = /\r\n?|\n/g
      while (lineEnd.test(text)) this.#starts.push(this.#read + lineEnd.lastIndex)
    } else {
      for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1))
        this.#starts.push(this.#read + at + 1)
    }
    this.#read += text.length
  }
}
