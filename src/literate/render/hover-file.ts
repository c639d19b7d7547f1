/** The hovers of one block, as the browser fetches them. */
export interface HoverFile {
  /** Each distinct hover once. */
  readonly texts: Array<readonly [type: string, docs?: string]>
  /** In reading order. `text` is an index into `texts`. */
  readonly spans: Array<readonly [line: number, character: number, length: number, text: number]>
}
