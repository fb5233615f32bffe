// Wrong counts that show only on a rare input: part of wrong-implementations.js.
import types from "node:util/types";
import { fastPath, isOrdinary, right, rows, watching, when } from "./wrong-parts.js";

const { keys, hasOwn, getPrototypeOf, isFrozen, getOwnPropertySymbols: symbols } = Object;
const { ownKeys, getOwnPropertyDescriptor: describe } = Reflect;
const { isArray } = Array;
const { isArgumentsObject, isProxy, isStringObject } = types;

const isEnumerable = (O, key) => describe(O, key)?.enumerable === true;
const valueAt = (O, key) => (isProxy(O) ? undefined : describe(O ?? {}, key)?.value);
const sourceOf = (fn) => (typeof fn === "function" ? Function.prototype.toString.call(fn) : "");

// Keys that a faulty comparison takes for one.
const reductions = {
  "up to a NUL": (key) => key.replace(/(?<=.)\0.*/s, ""),
  "by their low bytes": (key) =>
    key.replace(/[^\0-\xff]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) & 0xff)),
  "as UTF-8": (key) => key.toWellFormed(),
  "by their first 1,024 code units": (key) => key.slice(0, 1024),
  "by their ends and length": (key) => key.slice(0, 64) + key.length + key.slice(-64),
  "as Numbers, if they have 16 digits": (key) => (/^\d{16}$/.test(key) ? Number(key) : key),
};

const countDistinct =
  (reduce) =>
  (O, list = ownKeys(O)) => {
    const seen = new Set();
    return list
      .filter((key) => typeof key === "string" && seen.size < seen.add(reduce(key)).size)
      .filter((key) => isEnumerable(O, key)).length;
  };

const similarKeys = {
  ...rows("a Proxy's similar keys are compared %", reductions, (reduce) =>
    when(isProxy, countDistinct(reduce)),
  ),
  "a Proxy's similar keys are compared up to a NUL in a long list": when(isProxy, (O) => {
    const list = ownKeys(O);
    return countDistinct(list.length > 20 ? reductions["up to a NUL"] : String)(O, list);
  }),
  ...rows("an ordinary object's similar keys are compared %", reductions, (reduce) =>
    fastPath(isOrdinary, countDistinct(reduce)),
  ),
};

// A script cannot list private elements, so these read the source of the class.
const classOf = (O) => valueAt(getPrototypeOf(O), "constructor");
const privateElements = rows(
  "a private % counts in a large object",
  {
    "field of an instance": (O) => /#\w+ ?[=;]/.test(sourceOf(classOf(O))),
    "method of an instance": (O) => /#\w+\(/.test(sourceOf(classOf(O))),
    "static field": (O) => /static #\w+ ?[=;]/.test(sourceOf(O)),
    "field among integer keys": (O) => hasOwn(O, 0) && /#\w/.test(sourceOf(classOf(O))),
  },
  (hasOne) =>
    fastPath(
      (O) => ownKeys(O).length >= 400 && hasOne(O),
      (O) => right(O) + 1,
    ),
);

const symbolsOfArguments = rows(
  "a Symbol counts on arguments with a parameter that %",
  {
    "a closure has captured": /\(a\s*\)[^]*function[^]*\ba\b/,
    "eval can see": /\beval\(/,
    "is repeated": /\(a, a/,
  },
  (pattern) =>
    fastPath(
      (O) => isArgumentsObject(O) && pattern.test(sourceOf(valueAt(O, "callee"))),
      (O) => right(O) + symbols(O).filter((key) => isEnumerable(O, key)).length,
    ),
);

const parsed = new WeakSet();
let hasIndexedAccessor = false;
let calls = 0;

const origins = {
  "JSON.parse estimates the elements of the parsed object": watching(
    JSON,
    "parse",
    (call) => {
      const result = call();
      if (hasOwn(result, 404)) parsed.add(result);
      return result;
    },
    (O) => right(O) + Number(parsed.has(O)),
  ),
  "arguments start at their length after an indexed accessor": watching(
    Object,
    "defineProperty",
    (call, [, key, descriptor]) => {
      hasIndexedAccessor ||= key === 0 && hasOwn(descriptor, "get");
      return call();
    },
    fastPath(
      (O) => hasIndexedAccessor && isArgumentsObject(O),
      (O) => right(O) + O.length,
    ),
  ),
  "throws an error of the wrong realm once a call from another is hot": (O) => {
    // Only the test's own realm has the harness.
    if (++calls > 4000 && O == null && !hasOwn(globalThis, "assert")) throw { name: "TypeError" };
    return right(O);
  },
};

export const cornerMistakes = {
  ...similarKeys,
  ...privateElements,
  ...symbolsOfArguments,
  ...origins,
};

/** An isEmpty that misses the only key of an object, where `misses` says so. */
const overlooks = (misses) => {
  const count = fastPath(
    (O) => right(O) === 1 && misses(O, keys(O)[0]),
    () => 0,
  );
  return (O) => count(O) === 0;
};

const isLongArray = (O) => isArray(O) && O.length >= 5000 && O.length < 1e6;
const escapesProbes = (index) => index > 0 && index % 64 !== 0;

/** Mistakes of isEmpty alone, in its search for one key. */
export const searchMistakes = rows(
  "gives up on the one key left in a large object: %",
  {
    "after probing an array": (O, key) => isLongArray(O) && escapesProbes(key),
    "after probing an array of fractions": (O, key) =>
      isLongArray(O) && valueAt(O, key) === 0.5 && escapesProbes(key),
    "after probing a frozen array": (O, key) => isLongArray(O) && isFrozen(O) && escapesProbes(key),
    "after probing an object's elements": (O, key) => isOrdinary(O) && key > 2000 && key < 5000,
    "after probing arguments": (O, key) => isArgumentsObject(O) && key > 2000 && key < 5000,
    "after probing a String object": (O, key) => isStringObject(O) && key > 2000 && key < 5000,
    "in the last, partial block of 8": (O, key) =>
      isLongArray(O) && key >= O.length - (O.length % 8),
    "at the end of a block of 64": (O, key) => isLongArray(O) && key % 64 === 63,
    "after 65,536 holes": (O, key) => isLongArray(O) && key > 2 ** 16,
    "after probing among Symbols": (O) => symbols(O).length > 1000,
    "in the middle of non-enumerable keys": (O, key) =>
      Math.min(ownKeys(O).indexOf(key), ownKeys(O).reverse().indexOf(key)) > 700,
  },
  overlooks,
);
