import { isProxy } from "./proxies.ts";

export const isObject = (value: unknown): value is object =>
  typeof value === "function" || (typeof value === "object" && value !== null);

/** Whether it is a string or a typed array, whose keys take far more memory than it does. */
export const isIndexed = (value: unknown): value is ArrayLike<unknown> =>
  ArrayBuffer.isView(value) ||
  (!!value && !isProxy(value) && Object.getPrototypeOf(value) === String.prototype);

const iterators: object = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));

/** Nothing can see an iterator's items without using them up. */
export const isIterator = (value: object): boolean => iterators.isPrototypeOf(value);

/** Why the page does not list a value's keys, or "". */
export const tooLong = (value: unknown): string =>
  isIndexed(value) && value.length > 2_000_000
    ? `This value has ${value.length} elements. Listing them could use up the tab’s memory`
    : "";

/** The contents of a collection of this kind. Any other value has none. */
export const entriesOf = (value: unknown, kind: Function): unknown[][] => {
  try {
    return [...kind.prototype.entries.call(value)];
  } catch {
    return [];
  }
};

export const webCollections = [FormData, Headers, URLSearchParams];
