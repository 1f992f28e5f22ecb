/** How a field is written, where its declaration alone does not say. By default a value is written as its text. */
export interface Spelling {
  /** One of the writer's ways to spell a value. */
  as?: 'text' | 'url' | 'commas' | 'yes' | 'Yes' | 'clock' | 'rfc822' | 'point' | 'person' | 'paths' | 'names' | 'item'
  /** Attributes that the field's element always has. */
  attributes?: Record<string, string>
  /** The same, for the element around it. */
  outerAttributes?: Record<string, string>
}

const SPELLING = Symbol('spelling')

/** A field's options, with how its value is written. Reading takes no notice. */
export function spelled<Options extends object>(spelling: Spelling, options: Options): Options {
  return { ...options, [SPELLING]: spelling }
}

/** What `spelled` has added to a field's options. */
export function spellingOf(options: object): Spelling {
  return (options as { [SPELLING]?: Spelling })[SPELLING] ?? {}
}
