// What the page and the worker tell each other.

/** Why a value is a candidate: a call counts its keys, the code ends with it, or only uses it. */
export type Role = "counted" | "result" | "mentioned";

export type Method = "size" | "isEmpty";

/** A result as text, or else what was thrown. */
export type Answer = { threw: boolean; text: string };

export type Standing = "counts" | "symbol" | "hidden" | "absent";

export type Finding =
  /** The value that is measured, and its index among the candidates. */
  | { kind: "value"; index: number; preview: string }
  | { kind: "trap"; proxy: number; trap: string; key: string; handled: boolean }
  /** It follows the first few of the traps that its call ran. */
  | { kind: "answer"; method: Method; answer: Answer; traps: number }
  | { kind: "collection"; name: string; size: number }
  | { kind: "keys"; total: number; shown: number }
  | { kind: "key"; key: string; value: string; standing: Standing }
  | { kind: "rival"; index: number; method: Method; answer: Answer }
  /** A question is about to be asked: by this rival, or else by the polyfill. */
  | { kind: "asking"; rival: number | undefined }
  /** The code threw this error, and nothing follows. */
  | { kind: "threw"; error: string }
  /** The last one. It has a message if the work could not be finished. */
  | { kind: "end"; message: string };
