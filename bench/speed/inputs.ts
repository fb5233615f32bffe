// This file runs on every engine.
import { range, sortBy } from "es-toolkit";

export type Key = string | number | symbol;

export const keyNames = (count: number): string[] => range(count).map((i) => `key${i}`);
export const sparseIntegers = (count: number): number[] => range(count).map((i) => 2000 + i * 9973);

/** Integers that lie close together, which an engine stores in a vector with holes. */
export const ids = {
  "from 1": (count: number): number[] => range(1, count + 1),
  "from 100,000": (count: number): number[] => range(100_000, 100_000 + count),
  "with gaps": (count: number): number[] => range(1, 3 * count, 3),
};

/** Given many keys one at a time, an engine stores an object as a hash table. */
export const dictionary = (keys: Key[]): Record<Key, number> => {
  const object: Record<Key, number> = {};
  for (const key of keys) object[key] = 1;
  return object;
};

export const withSymbol = <T>(object: T): T =>
  Object.defineProperty(object, Symbol(), { enumerable: true });
export const withHiddenKey = <T>(object: T): T => Object.defineProperty(object, "hidden", {});

type Input = {
  /** Makes a fresh value. */
  make: (index: number) => {};
  /** How many different values it goes round. */
  distinct: number;
};

const one = (make: () => {}): Input => ({ make, distinct: 1 });
const dictionaryOf = (keys: Key[], change = (object: Record<Key, number>): {} => object): Input =>
  one(() => change(dictionary(keys)));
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
const afterDeleting = (count: number, deleted: number): Input => {
  const keys = keyNames(count);
  return dictionaryOf(keys, (object) => {
    for (let i = 0; i < deleted; i++) delete object[keys[i]!];
    return object;
  });
};
// V8 treats an array that was made with a length as one that may have holes, but not a parsed one.
const packedArray = (count: number, change = (array: {}): {} => array): Input => {
  const text = `[${Array(count).fill(1)}]`;
  return one(() => change(JSON.parse(text)));
};
const arrayWith = (indices: number[]): Input =>
  one(() => {
    const array: number[] = [];
    for (const index of indices) array[index] = 1;
    return array;
  });
// JavaScriptCore skips a Proxy that has none.
const traps = {
  ownKeys: Reflect.ownKeys,
  getOwnPropertyDescriptor: Reflect.getOwnPropertyDescriptor,
};
class Point {
  x = 1;
  y = 2;
}
// Only sloppy code maps its parameters to `arguments`, and a module is strict.
const mappedArguments = Function("first", "return arguments");
function unmappedArguments(..._values: number[]): IArguments {
  return arguments;
}

/** Each is set up on demand, so that a process holds only the input that it times. */
export const commonInputs: Record<string, () => Input> = {
  empty: () => one(() => ({})),
  "5 keys": () => one(fiveKeys),
  "mixed JSON": () => parsed(...shapes()),
  "100 keys": () => parsed(dictionary(keyNames(100))),
  "200 keys": () => copies(keyNames(200)),
  "1,000 keys": () => copies(keyNames(1000)),
  "2,000 keys": () => dictionaryOf(keyNames(2000)),
  "200,000 keys": () => dictionaryOf(keyNames(200_000)),
  "empty array": () => one(() => []),
  Proxy: () => one(() => new Proxy(fiveKeys(), traps)),
};

/** A built-in also gets the small objects that an engine stores in ways of their own. */
export const inputs: Record<string, () => Input> = {
  ...commonInputs,
  frozen: () => one(() => Object.freeze(fiveKeys())),
  function: () => one(() => Object.assign(() => {}, { a: 1 })),
  "class instance": () => one(() => new Point()),
  arguments: () => one(() => unmappedArguments(1, 2, 3)),
};

/** Inputs of any size. Each is timed at two sizes, to tell whether it takes constant time. */
export const commonKinds: Record<string, (count: number) => Input> = {
  "sparse integer keys": (count) => dictionaryOf(sparseIntegers(count)),
  array: (count) => one(() => Array(count).fill(1)),
  "packed array": packedArray,
  "typed array": (count) => one(() => new Uint8Array(count)),
  string: (count) => parsed("a".repeat(count)),
};

export const kinds: Record<string, (count: number) => Input> = {
  ...commonKinds,
  "shared shape": (count) => copies(keyNames(count)),
  dictionary: (count) => dictionaryOf(keyNames(count)),
  "dictionary, half deleted": (count) => afterDeleting(count, count / 2),
  "dictionary, all deleted": (count) => afterDeleting(count, count),
  "dictionary with a Symbol": (count) => dictionaryOf(keyNames(count), withSymbol),
  "dictionary with a hidden key": (count) => dictionaryOf(keyNames(count), withHiddenKey),
  "ids from 1": (count) => dictionaryOf(ids["from 1"](count)),
  "ids from 100,000": (count) => dictionaryOf(ids["from 100,000"](count)),
  "ids with gaps": (count) => dictionaryOf(ids["with gaps"](count)),
  "frozen ids": (count) => dictionaryOf(ids["from 1"](count), Object.freeze),
  "frozen array": (count) => packedArray(count, Object.freeze),
  "sealed array": (count) => packedArray(count, Object.seal),
  "non-extensible array": (count) => packedArray(count, Object.preventExtensions),
  "array with holes": (count) => arrayWith(range(0, 2 * count, 2)),
  "sparse array": (count) => arrayWith(sparseIntegers(count)),
  "mapped arguments": (count) => {
    const values = range(count);
    return one(() => mappedArguments(...values));
  },
  "String object": (count) => one(() => Object("a".repeat(count))),
};

/** The two sizes of a kind. No engine shares the shape of a much larger object. */
export const sizesOf = (kind: string): [small: number, large: number] =>
  kind === "shared shape" ? [10, 1000] : [300, 30_000];

/** The inputs that are cheap enough for a few nanoseconds to show. */
export const smallInputs = ["empty", "5 keys", "mixed JSON", "empty array"];

export const largeInputs = ["2,000 keys", "200,000 keys"];

/** The number of keys of a table in `laterUses`. */
export const tableSize = 2000;
const table = (): {} => dictionary(range(tableSize));
const array = (): {} => range(tableSize).map(() => 1);

/** Uses of a table `o` that is no longer counted. Each gives 1. Of two tables, one was counted. */
export const laterUses: Record<string, { make: () => {}; code: string; tables: number }> = {
  "Reading a table of ids": { make: table, code: "o[i]", tables: 1 },
  "Writing to it": { make: table, code: "(o[i] = 1)", tables: 1 },
  "Reading it and an uncounted one in turn": { make: table, code: "o[i]", tables: 2 },
  "Writing to both in turn": { make: table, code: "(o[i] = 1)", tables: 2 },
  "An array's `indexOf`": { make: array, code: "-o.indexOf(~i)", tables: 1 },
  "An array's `fill`": { make: array, code: "o.fill(1)[i]", tables: 1 },
};

type Order = <K>(keys: K[]) => K[];

const orderBy =
  (rank: (index: number, count: number) => number): Order =>
  (keys) =>
    sortBy(
      keys.map((key, index) => ({ key, rank: rank(index, keys.length) })),
      ["rank"],
    ).map(({ key }) => key);

/** Stands in for a random number, and is the same in every run. */
const hash = (index: number): number => {
  const mixed = Math.imul(index + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
};

/** The orders in which a loop deletes an object's keys. */
export const orders: Record<string, Order> = {
  "oldest first": orderBy((index) => index),
  "newest first": orderBy((index) => -index),
  "middle first": orderBy((index, count) => Math.abs(index - count / 2)),
  shuffled: orderBy(hash),
};
