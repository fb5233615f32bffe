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
};

const one = (make: () => {}): Input => ({ make, distinct: 1 });
const dictionaryOf = (keys: (string | number)[]): Input => one(() => dictionary(keys));
const parsed = (...values: {}[]): Input => {
  const texts = values.map((value) => JSON.stringify(value));
  return { make: (index) => JSON.parse(texts[index]!), distinct: texts.length };
};
const fiveKeys = (): {} => ({ a: 1, b: 2, c: 3, d: 4, e: 5 });

/** Each is set up on demand, so that a process holds only the input that it times. */
export const inputs: Record<string, () => Input> = {
  empty: () => one(() => ({})),
  "5 keys": () => one(fiveKeys),
  "mixed JSON": () => parsed(...range(32).map((i) => dictionary(keyNames(i + (i % 8)).slice(i)))),
  "100 keys": () => parsed(dictionary(keyNames(100))),
  "2,000 keys": () => dictionaryOf(keyNames(2000)),
  "20,000 keys": () => dictionaryOf(keyNames(20_000)),
  "2,000 ids": () => dictionaryOf(range(2000).map((i) => 1 + i * 9973)),
  "empty array": () => one(() => []),
  array: () => one(() => Array(100_000).fill(1)),
  "typed array": () => one(() => new Uint8Array(100_000)),
  string: () => parsed("a".repeat(100_000)),
  Proxy: () => one(() => new Proxy(fiveKeys(), {})),
};

const orderBy =
  (rank: (index: number, count: number) => number) =>
  (keys: string[]): string[] =>
    sortBy(
      keys.map((key, index) => ({ key, rank: rank(index, keys.length) })),
      ["rank"],
    ).map(({ key }) => key);

/** The orders in which the deleting loop removes a dictionary's keys. */
export const orders: Record<string, (keys: string[]) => string[]> = {
  insertion: orderBy((index) => index),
  reverse: orderBy((index) => -index),
  outwards: orderBy((index, count) => Math.abs(index - count / 2)),
  scattered: orderBy((index) => Math.imul(index, 0x9e3779b1)),
};
