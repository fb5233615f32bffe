// What the worker tells the page.

export type Method = "size" | "isEmpty";

/** A result as text, or else what was thrown. */
export type Answer = { threw: boolean; text: string };

export type Standing = "counts" | "symbol" | "hidden" | "absent";

export type Finding =
  | { kind: "trap"; proxy: number; trap: string; key: string; handled: boolean }
  /** It follows the first few of the traps that its call ran. */
  | { kind: "answer"; method: Method; answer: Answer; traps: number }
  | { kind: "collection"; name: string; size: number }
  | { kind: "keys"; total: number; shown: number }
  | { kind: "key"; key: string; value: string; standing: Standing }
  | { kind: "rival"; index: number; method: Method; answer: Answer }
  /** A question is about to be put to a new value: by this rival, or else by the polyfill. */
  | { kind: "evaluated"; rival: number | undefined }
  /** The last one. It has a message if the work could not be finished. */
  | { kind: "end"; message: string };
