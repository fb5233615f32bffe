// Loops that call a method after each edit of one object. This file runs on every engine.
import { identity, range } from "es-toolkit";
import type { Method } from "./contenders.ts";
import {
  dictionary,
  keyNames,
  orders,
  sparseIntegers,
  withHiddenKey,
  withSymbol,
  type Key,
} from "./inputs.ts";

/** The first two sum the sizes. `drain` deletes until the object is empty, and counts its steps. */
export type Edit = "insertEach" | "deleteEach" | "drain";

type EditLoop = {
  method: Method;
  edit: Edit;
  /** The keys in the order of the edits, a new object to edit, and what the loop must return. */
  setUp: (count: number) => { keys: Key[]; make: () => {}; total: number };
};

type Keys = (count: number) => Key[];

const sumUpTo = (last: number): number => (last * (last + 1)) / 2;

const counting = (edit: Edit, keysOf: Keys, change: (object: {}) => {}): EditLoop => ({
  method: "size",
  edit,
  setUp: (count) => {
    const keys = keysOf(count);
    return edit === "insertEach"
      ? { keys, make: () => change({}), total: sumUpTo(count) }
      : { keys, make: () => change(dictionary(keys)), total: sumUpTo(count - 1) };
  },
});

const draining = (keysOf: Keys, order: string): EditLoop => ({
  method: "isEmpty",
  edit: "drain",
  setUp: (count) => {
    const keys = keysOf(count);
    return { keys: orders[order]!(keys), make: () => dictionary(keys), total: count };
  },
});

const beside = {
  "": identity,
  " beside a Symbol": withSymbol,
  " beside a hidden key": withHiddenKey,
};

export const editLoops: Record<string, EditLoop> = {};
for (const [keys, keysOf] of Object.entries({
  names: keyNames,
  "sparse integers": sparseIntegers,
})) {
  for (const [other, change] of Object.entries(beside)) {
    editLoops[`inserting ${keys}${other}`] = counting("insertEach", keysOf, change);
    editLoops[`deleting ${keys}${other}`] = counting("deleteEach", keysOf, change);
  }
}
for (const [keys, keysOf] of Object.entries<Keys>({ names: keyNames, "0 to n": range })) {
  for (const order of Object.keys(orders)) {
    editLoops[`deleting ${keys}, ${order}`] = draining(keysOf, order);
  }
}
