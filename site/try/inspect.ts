// What can be said of a value without running any of its code.
import { targetOf } from "./proxies.ts";

const { apply, getOwnPropertyDescriptor } = Reflect;
const { isView } = ArrayBuffer;
const { getPrototypeOf } = Object;
const { prototype: strings } = String;

/** The result of a call, or null if it throws. */
export const attempt = (fn: Function, argument?: unknown, self?: unknown): any => {
  try {
    return apply(fn, self, [argument]);
  } catch {
    return null;
  }
};

/** A built-in method or getter, as a function that gives null for the wrong kind of value. */
export const slot = (prototype: object, name: string): ((of: unknown, arg?: unknown) => any) => {
  const { get, value } = getOwnPropertyDescriptor(prototype, name)!;
  return (self, argument) => attempt(get ?? value, argument, self);
};

const typedLength = slot(getPrototypeOf(Int8Array.prototype), "length");
const stringOf = slot(strings, "valueOf");

/** The length of a string or a typed array, whose keys take far more memory than it does. */
export const indexCount = (value: unknown): number => {
  if (isView(value)) return typedLength(value) ?? 0;
  // To ask every value for its string would be slow, because most would throw.
  const mayBeString = value && !targetOf(value) && getPrototypeOf(value) === strings;
  return (mayBeString && stringOf(value)?.length) || 0;
};

/** Why the page does not list a value's keys, or "". */
export const tooLong = (value: unknown): string =>
  indexCount(value) > 2_000_000
    ? `This value has ${indexCount(value)} elements. Listing them could use up the tab’s memory`
    : "";

const collections = [Map, Set, FormData, Headers, URLSearchParams];
const kinds = collections.map((it) => ({ name: it.name, forEach: slot(it.prototype, "forEach") }));

/** Visits the entries of a collection. Returns its kind, or "" for any other value. */
export const eachEntry = (of: unknown, visit: (value: unknown, key: unknown) => void): string => {
  for (let index = 0; index < kinds.length; index++) {
    if (kinds[index]!.forEach(of, visit) !== null) return kinds[index]!.name;
  }
  return "";
};

/** The descriptor, unless it is an accessor's. */
export const dataOf = (property?: PropertyDescriptor): PropertyDescriptor | undefined =>
  property && getOwnPropertyDescriptor(property, "value") && property;
