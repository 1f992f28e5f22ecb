import type { Attributes, Closing, Sink } from '../engine/engine.ts'
import type { Reader } from '../read/reader.ts'
import { Tape } from './tape.ts'

/** A sink that can use the knowledge of how an element will end. */
interface Player extends Sink {
  open(name: string, attributes: Attributes, offset: number, fate?: Closing): void
}

/** Records events up to and including the end of an element that is already open, and then hands them over. */
export class Detour {
  readonly tape: Tape
  /** Where the recording starts. */
  readonly offset: number
  /** Whether the recording may be handed over early, on the guess that the element has its end tag. */
  mayGiveUp = false
  /** How many elements that were open before the recording must yet end. */
  #remaining: number
  readonly #onEnd: (tape: Tape, how: Closing) => void

  constructor(reader: Reader, offset: number, open: number, onEnd: (tape: Tape, how: Closing) => void) {
    this.tape = new Tape(reader)
    this.offset = offset
    this.#remaining = open
    this.#onEnd = onEnd
  }

  /** Sends recorded events to `player`. */
  static play(tape: Tape, player: Player): void {
    for (const event of tape.events) {
      if (event.type === 'open') player.open(event.name, event.attributes, event.offset, event.how)
      else if (event.type === 'close') player.close(event.name, event.how, event.offset)
      else player[event.type](event.text, event.offset)
    }
  }

  /** Records an element's end, and returns whether that was the one awaited. */
  close(name: string, how: Closing, offset: number): boolean {
    if (this.tape.depth === 0) this.#remaining--
    this.tape.close(name, how, offset)
    return this.#remaining === 0
  }

  /** Hands over the recording. `how` is the way that the awaited element ended. */
  resume(how: Closing): void {
    this.#onEnd(this.tape, how)
  }
}
