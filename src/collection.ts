/**
 * A value whose contents are not keys. It is described by its methods, so that it needs no
 * library of types beyond ES5.
 */
export type Collection =
  // Map, Set and their read-only views
  | { has(key: never): boolean; readonly size: number }
  // WeakMap, WeakSet, FormData, Headers and URLSearchParams
  | { has(key: never): boolean; delete(key: never): unknown }
  // An iterator, such as map.keys()
  | { next(): { done?: boolean; value: unknown } }
  // A Promise
  | { then(onFulfilled: never, onRejected: never): unknown };
