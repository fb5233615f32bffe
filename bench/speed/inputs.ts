// This file runs on every engine.
import { range, sortBy } from "es-toolkit";

export const keyNames = (count: number): string[] => range(count).map((i) => `key${i}`);

/** Given many keys one at a time, an engine stores an object as a hash table. */
export const dictionary = (keys: (string | number)[]): Record<string, number> => {
  const object: Record<string, number> = {};
  for (const key of keys) object[key] = 1;
  return object;
};

type Input = {
  /** Makes a fresh value. */
  make: (index: number) => {};
  /** How many different values it goes round. */
  distinct: number;
  /** The number of keys, where there are too many to list. */
  count?: number;
};

const one = (make: () => {}): Input => ({ make, distinct: 1 });
const dictionaryOf = (keys: (string | number)[]): Input => one(() => dictionary(keys));
const parsed = (...values: {}[]): Input => {
  const texts = values.map((value) => JSON.stringify(value));
  return { make: (index) => JSON.parse(texts[index]!), distinct: texts.length };
};
// Up to 1,020 keys, V8 gives such copies one shape, and has its list of keys ready.
const copies = (keys: string[]): Input => {
  const original = Object.fromEntries(keys.map((key) => [key, 1]));
  return one(() => ({ ...original }));
};
const fiveKeys = (): {} => ({ a: 1, b: 2, c: 3, d: 4, e: 5 });
// No two have the same first key, so no two share a shape. Only the first is empty.
const shapes = (): {}[] =>
  range(32).map((i) => dictionary(keyNames(i && i + 1 + (i % 7)).slice(i)));
const ids = (): number[] => range(2000).map((i) => 1 + i * 9973);
const arrayWith = (indices: number[]): Input => {
  const elements = dictionary(indices);
  return one(() => Object.assign([], elements));
};
const largeWith = (key: PropertyKey, enumerable: boolean): Input => {
  const keys = keyNames(2000);
  return one(() => Object.defineProperty(dictionary(keys), key, { enumerable }));
};
class Point {
  x = 1;
  y = 2;
}
function argumentsOf(..._values: number[]): IArguments {
  return arguments;
}

/** The one input that only a built-in can count. */
export const huge = "Uint8Array(2 ** 28)";

/** Each is set up on demand, so that a process holds only the input that it times. */
export const commonInputs: Record<string, () => Input> = {
  empty: () => one(() => ({})),
  "5 keys": () => one(fiveKeys),
  "mixed JSON": () => parsed(...shapes()),
  "100 keys": () => parsed(dictionary(keyNames(100))),
  "300 keys": () => copies(keyNames(300)),
  "1,000 keys": () => copies(keyNames(1000)),
  "2,000 keys": () => dictionaryOf(keyNames(2000)),
  "20,000 keys": () => dictionaryOf(keyNames(20_000)),
  "200,000 keys": () => dictionaryOf(keyNames(200_000)),
  "2,000 ids as integer keys": () => dictionaryOf(ids()),
  "empty array": () => one(() => []),
  array: () => one(() => Array(100_000).fill(1)),
  // V8 treats an array that was made with a length, as `array` is, as one that may have holes.
  "packed array": () => one(() => JSON.parse(`[${Array(100_000).fill(1)}]`)),
  "typed array": () => one(() => new Uint8Array(100_000)),
  string: () => parsed("a".repeat(100_000)),
  Proxy: () => one(() => new Proxy(fiveKeys(), {})),
};

/** A built-in also gets the objects that an engine stores in ways of their own. */
export const inputs: Record<string, () => Input> = {
  ...commonInputs,
  [huge]: () => ({ ...one(() => new Uint8Array(2 ** 28)), count: 2 ** 28 }),
  "array with holes": () => arrayWith(range(0, 4000, 2)),
  "sparse array": () => arrayWith(ids()),
  "2,000 keys and a Symbol": () => largeWith(Symbol(), true),
  "2,000 keys and a non-enumerable one": () => largeWith("hidden", false),
  frozen: () => one(() => Object.freeze(fiveKeys())),
  function: () => one(() => Object.assign(() => {}, { a: 1 })),
  "class instance": () => one(() => new Point()),
  arguments: () => one(() => argumentsOf(1, 2, 3)),
  "String object": () => one(() => Object("abcde")),
};

/** The inputs that are cheap enough for a few nanoseconds to show. */
export const smallInputs = ["empty", "5 keys", "mixed JSON", "empty array"];

/** The number of keys of an input that is named for it. NaN for any other. */
export const keyCountOf = (input: string): number =>
  Number(/^([\d,]+) keys$/.exec(input)?.[1]!.replaceAll(",", ""));

const orderBy =
  (rank: (index: number, count: number) => number) =>
  (keys: string[]): string[] =>
    sortBy(
      keys.map((key, index) => ({ key, rank: rank(index, keys.length) })),
      ["rank"],
    ).map(({ key }) => key);

/** The orders in which the deleting loop removes a dictionary's keys. */
export const orders: Record<string, (keys: string[]) => string[]> = {
  "oldest first": orderBy((index) => index),
  "newest first": orderBy((index) => -index),
  "middle first": orderBy((index, count) => Math.abs(index - count / 2)),
  scattered: orderBy((index) => Math.imul(index, 0x9e3779b1)),
};
