// Wrong counts for the tests of births and of counted tables to reject.
import types from "node:util/types";
import { fastPath, right, rows, watching } from "./wrong-parts.js";

const { values, hasOwn, getOwnPropertySymbols: symbols } = Object;
const { isArray } = Array;

const byName = (holder, names) =>
  Object.fromEntries(names.split(" ").map((name) => [name, [holder, name]]));

/** Counts one too many in what a built-in has made, if `applies` to that. */
const bornWrong =
  (applies) =>
  ([holder, name]) => {
    const born = new WeakSet();
    const watcher = (call) => {
      const result = call();
      if (Object(result) === result && applies(result)) born.add(result);
      return result;
    };
    return watching(holder, name, watcher, (O) => right(O) + Number(born.has(O)));
  };

const makers = { ...byName(JSON, "parse"), ...byName(Object, "fromEntries create") };

const mixedBirths = rows(
  "miscounts an index among names from %",
  makers,
  bornWrong((O) => hasOwn(O, 404) && hasOwn(O, "default")),
);

const births = {
  ...mixedBirths,
  ...rows(
    "miscounts over 1,020 names from %",
    makers,
    bornWrong((O) => Object.getOwnPropertyNames(O).length > 1020),
  ),
  ...rows(
    "miscounts the holes that % copies",
    byName(Array.prototype, "concat map slice splice"),
    bornWrong((O) => isArray(O) && right(O) < O.length),
  ),
};

/** For each object: how often it was counted, its last count, and the error that it has gathered. */
const tables = new WeakMap();
const isKept = (O) => tables.get(O)?.calls >= 100;

/** Keeps a count from the 100th call on a large object. `error` gets it and its last state. */
const kept = (error = () => 0) =>
  fastPath(
    (O) => tables.has(O) || right(O) >= 300,
    (O) => {
      const last = tables.get(O) ?? { calls: 0, error: 0 };
      const now = { calls: last.calls + 1, count: right(O), symbols: symbols(O).length };
      now.error = last.error + (isKept(O) ? Number(error(now, last, O)) : 0);
      tables.set(O, now);
      return now.count + now.error;
    },
  );

/** A kept count that misses what a built-in does to its this value or first argument. */
const misses = ([holder, name]) =>
  watching(
    holder,
    name,
    (call, [first], receiver) => {
      const O = holder === Array.prototype ? receiver : first;
      if (!isKept(O)) return call();
      const before = right(O);
      const result = call();
      tables.get(O).error += before - right(O);
      return result;
    },
    kept(),
  );

const missesADeletion = () => kept((now, last) => now.count === last.count - 1);

const ofAnyTable = {
  "a kept count misses one new key": kept((now, last) => -(now.count === last.count + 1)),
  "a kept count misses one deletion": missesADeletion(),
  "a kept count takes in a new Symbol": kept((now, last) => now.symbols > last.symbols),
  "a kept count loses a deleted Symbol": kept((now, last) => -(now.symbols < last.symbols)),
  "a kept count is wrong after a long run of additions": kept(
    (now, last) => now.count > last.count + 500,
  ),
  ...rows("a kept count misses Object.%", byName(Object, "assign defineProperty"), misses),
};

const ofArrays = {
  ...rows(
    "a kept count misses %",
    byName(Array.prototype, "copyWithin fill pop push shift splice unshift"),
    misses,
  ),
  "a kept count is wrong once integers become fractions": kept(
    (now, last, O) => values(O).includes(0.5) && now.count === last.count,
  ),
};

const keptBySize = missesADeletion();
const ofIsEmpty = {
  "reads a count that size has kept, and that misses a deletion": watching(
    Object,
    "size",
    (call, [O]) => (keptBySize(O), call()),
    keptBySize,
  ),
};

/** By the test that must reject them, under test/staging/built-ins/Object. */
export const stagingMistakesOf = {
  "isEmpty/births-walks.js": mixedBirths,
  "size/births.js": births,
  "size/births-after-array-prototype-element.js": {
    "miscounts arguments once Array.prototype has an element": fastPath(
      (O) => types.isArgumentsObject(O) && Array.prototype.length > 0,
      (O) => right(O) + 1,
    ),
  },
  "size/counted-object-of-objects.js": ofAnyTable,
  "size/counted-names.js": ofAnyTable,
  "size/counted-array-of-integers.js": ofArrays,
  "isEmpty/counted-array.js": ofIsEmpty,
  "isEmpty/counted-object.js": ofIsEmpty,
};
