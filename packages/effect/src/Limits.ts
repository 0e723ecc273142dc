/** How much input a reader takes. Each limit is checked before the JSON is parsed. */

/** Overrides for some of the limits. `Infinity` lifts one. */
export type Limits = { readonly [Name in keyof typeof defaults]?: number | undefined }

/** The limits that hold unless a reader is given others. */
export const defaults: {
  /** Bytes in a file, or characters in a string. */
  readonly maxBytes: number
  /** Nodes, staged ones included. */
  readonly maxNodes: number
  /** Entries in all `deps` and `after` lists together. */
  readonly maxEdges: number
  /** Arrays and objects inside one another, counted from the top of the document. */
  readonly maxDepth: number
  /** JSON values of any kind, those in payloads included. */
  readonly maxValues: number
} = {
  // Just under the longest string that V8 can hold.
  maxBytes: 536_000_000,
  maxNodes: 8_000_000,
  maxEdges: 50_000_000,
  maxDepth: 500,
  maxValues: 100_000_000
}
