// Loops that call a method after each edit of a table. This file runs on every engine.
import { identity, range, sum } from "es-toolkit";
import type { Method } from "./contenders.ts";
import {
  dictionary,
  ids,
  keyNames,
  orders,
  sparseIntegers,
  withHiddenKey,
  withSymbol,
  type Key,
} from "./inputs.ts";

/** What a loop does with each key before it calls the method. race-script.ts has the code. */
export type Edit = "insert" | "remove" | "slide" | "push" | "insertWithSymbol" | "leave";

/** `slide` adds each key, and deletes the one that it added this many steps before. */
export const windowSize = 8;

type EditLoop = {
  method: Method;
  edit: Edit;
  /** The keys in the order of the edits. */
  keysOf: (count: number) => Key[];
  /** New tables, which the loop edits in turn. */
  make: (count: number) => {}[];
};

const keysAfter: Record<Edit, (steps: number, atFirst: number) => number> = {
  insert: (steps) => steps,
  remove: (steps, atFirst) => atFirst - steps,
  slide: (steps) => Math.min(steps, windowSize),
  push: (steps) => steps,
  insertWithSymbol: (steps) => steps,
  leave: (_, atFirst) => atFirst,
};

/** What a loop must return: the sum of the answers. */
export const totalOf = ({ method, edit, make }: EditLoop, count: number): number =>
  sum(
    make(count).flatMap((table) => {
      const atFirst = Object.keys(table).length;
      return range(1, count + 1).map((step) => {
        const size = keysAfter[edit](step, atFirst);
        return method === "size" ? size : Number(size === 0);
      });
    }),
  );

/** These are timed on Node's polyfill too. */
export const commonLoops: Record<string, EditLoop> = {};

const beside = {
  "": identity,
  " beside a Symbol": withSymbol,
  " beside a hidden key": withHiddenKey,
};
for (const [keys, keysOf] of Object.entries({
  names: keyNames,
  "sparse integers": sparseIntegers,
})) {
  for (const [other, change] of Object.entries(beside)) {
    commonLoops[`inserting ${keys}${other}`] = {
      method: "size",
      edit: "insert",
      keysOf,
      make: () => [change({})],
    };
    commonLoops[`deleting ${keys}${other}`] = {
      method: "size",
      edit: "remove",
      keysOf,
      make: (count) => [change(dictionary(keysOf(count)))],
    };
  }
}
for (const [keys, inOrder] of Object.entries<EditLoop["keysOf"]>({
  names: keyNames,
  "0 to n": range,
})) {
  for (const [order, reorder] of Object.entries(orders)) {
    commonLoops[`deleting ${keys}, ${order}`] = {
      method: "isEmpty",
      edit: "remove",
      keysOf: (count) => reorder(inOrder(count)),
      make: (count) => [dictionary(inOrder(count))],
    };
  }
}

export const editLoops: Record<string, EditLoop> = { ...commonLoops };

const window = `adding an id and deleting the one ${windowSize} before`;
const idLoops: [Method, what: string, Edit, make: (keys: Key[]) => {}][] = [
  ["size", "adding ids", "insert", () => ({})],
  ["size", "deleting ids", "remove", dictionary],
  ["size", window, "slide", () => ({})],
  ["isEmpty", window, "slide", () => ({})],
  ["size", "frozen table of ids", "leave", (keys) => Object.freeze(dictionary(keys))],
];
for (const [method, what, edit, make] of idLoops) {
  const add = (variant: string, keysOf: EditLoop["keysOf"], tables: number): void => {
    const makeAll = (count: number) => range(tables).map(() => make(keysOf(count)));
    editLoops[`${what} (${method}), ${variant}`] = { method, edit, keysOf, make: makeAll };
  };
  for (const [variant, keysOf] of Object.entries(ids)) add(variant, keysOf, 1);
  add("two tables", ids["from 1"], 2);
}

editLoops["pushing"] = {
  method: "size",
  edit: "push",
  keysOf: range,
  make: () => [[]],
};
editLoops["adding names and Symbols"] = {
  method: "size",
  edit: "insertWithSymbol",
  keysOf: keyNames,
  make: () => [{}],
};
editLoops["Symbols and one name"] = {
  method: "isEmpty",
  edit: "leave",
  keysOf: range,
  make: (count) => [dictionary([...range(count).map(() => Symbol()), "name"])],
};
