import type { Attributes, Closing } from '../engine/engine.ts'

/** A recorded start tag. `how` is filled in when its element ends. */
export interface OpenEvent {
  type: 'open'
  name: string
  attributes: Attributes
  offset: number
  how: Closing | undefined
}

/** A recorded event. */
export type TapeEvent =
  | OpenEvent
  | { type: 'close'; name: string; how: Closing; offset: number }
  | { type: 'text' | 'cdata'; text: string; offset: number }

/** Records events, for when what they mean depends on what comes later. */
export class Tape {
  readonly events: TapeEvent[] = []
  readonly #open: OpenEvent[] = []

  /** How many of the recorded elements are open. */
  get depth(): number {
    return this.#open.length
  }

  open(name: string, attributes: Attributes, offset: number): void {
    const event: OpenEvent = { type: 'open', name, attributes, offset, how: undefined }
    this.events.push(event)
    this.#open.push(event)
  }

  close(name: string, how: Closing, offset: number): void {
    const opening = this.#open.pop()
    if (opening) opening.how = how
    this.events.push({ type: 'close', name, how, offset })
  }

  text(type: 'text' | 'cdata', text: string, offset: number): void {
    this.events.push({ type, text, offset })
  }
}
