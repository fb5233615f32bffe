// Wrong counts that come from how an engine stores an object: part of wrong-implementations.js.
import types from "node:util/types";
import {
  fastPath,
  isLarge,
  isOrdinary,
  orElse,
  right,
  rows,
  staleAfter,
  when,
} from "./wrong-parts.js";

const { keys, entries, hasOwn, getPrototypeOf, isFrozen } = Object;
const { getOwnPropertyNames: names, getOwnPropertySymbols: symbols } = Object;
const { ownKeys, getOwnPropertyDescriptor: describe } = Reflect;
const { isArray } = Array;
const { isArgumentsObject, isProxy, isStringObject, isTypedArray } = types;

const valueAt = (O, key) => describe(O, key)?.value;
const firstKey = (O) => keys(O)[0] ?? "";
const isDense = (O) => isArray(O) && right(O) === O.length;

// Counts in too few bits. A test that rejects 16 bits by a multiple of 2 ** 16 also rejects fewer.
const wrapped = (O) => right(O) % 2 ** 16;
const lostToWrapping = (count) => count - (count % 2 ** 16);

const tooFewBits = {
  ...rows(
    "a 16-bit count of %",
    {
      "a dense array's integer elements": (O) => isDense(O) && valueAt(O, 0) === 0,
      "a dense array's fractional elements": (O) => isDense(O) && valueAt(O, 0) === 0.5,
      "a dense array's object elements": (O) => isDense(O) && typeof valueAt(O, 0) === "object",
      "the elements of an array with holes": (O) => isArray(O) && hasOwn(O, 0) && !isDense(O),
      "a frozen array's elements": (O) => isArray(O) && isFrozen(O),
      "a sparse array's integer keys": (O) => isArray(O) && O.length > 1e6,
      "an array's named keys": (O) => isArray(O) && O.length === 0,
      "dense integer keys": (O) => isOrdinary(O) && hasOwn(O, 0),
      "sparse integer keys": (O) => isOrdinary(O) && firstKey(O) > 1e6,
      "integer keys past the index range": (O) => isOrdinary(O) && firstKey(O) >= 2 ** 32,
      "the integer keys of arguments": isArgumentsObject,
      "a String object's code units": isStringObject,
      "a typed array's elements": isTypedArray,
      accessors: (O) => isOrdinary(O) && describe(O, firstKey(O))?.get,
    },
    (applies) => fastPath(applies, wrapped),
  ),
  "a 16-bit count of a String's code units": when((O) => typeof O === "string", wrapped),
  "a 16-bit count of a Proxy's keys": when(isProxy, wrapped),
  "an 8-bit count of arguments": fastPath(isArgumentsObject, (O) => right(O) % 2 ** 8),

  // What is not counted is subtracted from a total.
  ...rows(
    "a 16-bit count of %",
    {
      holes: (O) =>
        isArray(O) && O.length < 1e6 ? Math.max(O.length - names(O).length + 1, 0) : 0,
      "non-enumerable names": (O) => (isOrdinary(O) ? names(O).length - right(O) : 0),
      "non-enumerable elements": (O) => (isArray(O) ? names(O).length - right(O) - 1 : 0),
      "Symbol keys": (O) => symbols(O).length,
      "inherited keys": (O) => (isArray(getPrototypeOf(O)) ? right(getPrototypeOf(O)) : 0),
    },
    (uncounted) =>
      fastPath(
        () => true,
        (O) => right(O) + lostToWrapping(uncounted(O)),
      ),
  ),
};

// Typed arrays with elements wider than a byte, in each state of their buffer.
const isWide = (O) => isTypedArray(O) && O.BYTES_PER_ELEMENT > 1;
const isInBounds = (O) =>
  orElse(
    () => (O.at(0), true),
    () => false,
  );
const bytesFromOffset = (O) => O.buffer.byteLength - O.byteOffset;
const tracksLength = (O) => bytesFromOffset(O) - O.byteLength < O.BYTES_PER_ELEMENT;
const withElements = (elements) => (O) => right(O) - O.length + elements(O);

const fixedBuffers = {
  "a buffer": ({ buffer }) => types.isArrayBuffer(buffer) && !buffer.resizable,
  "shared memory": ({ buffer }) => types.isSharedArrayBuffer(buffer) && !buffer.growable,
};
const trackedBuffers = {
  "a resizable buffer": (O) => O.buffer.resizable && tracksLength(O),
  "a growable buffer": (O) => O.buffer.growable && tracksLength(O),
};
const wideOver = (elements) => (applies) =>
  fastPath((O) => isWide(O) && isInBounds(O) && applies(O), withElements(elements));

const lastCounts = new WeakMap();

const buffers = {
  ...rows(
    "a typed array counts the bytes of %",
    { ...fixedBuffers, ...trackedBuffers },
    wideOver(bytesFromOffset),
  ),
  ...rows(
    "a typed array counts part of an element in %",
    trackedBuffers,
    wideOver((O) => Math.ceil(bytesFromOffset(O) / O.BYTES_PER_ELEMENT)),
  ),
  ...rows(
    "a typed array forgets its offset in %",
    trackedBuffers,
    wideOver((O) => Math.floor(O.buffer.byteLength / O.BYTES_PER_ELEMENT)),
  ),
  ...rows(
    "a typed array keeps its elements when %",
    {
      "its buffer is detached": ({ buffer }) => !buffer.resizable,
      "its resizable buffer is detached": ({ buffer }) =>
        buffer.resizable && buffer.maxByteLength === 0,
      "its resizable buffer is too short": ({ buffer }) => buffer.byteLength > 0,
    },
    (applies) =>
      fastPath(isWide, (O) => {
        if (isInBounds(O) || !applies(O)) lastCounts.set(O, right(O));
        return lastCounts.get(O) ?? right(O);
      }),
  ),
  "a typed array loses its named keys when its resizable buffer is too short": fastPath(
    (O) => isWide(O) && O.buffer.byteLength > 0 && !isInBounds(O),
    () => 0,
  ),
};

// Values that are taken for a hole, in an object with no other key.
const losesOnly = (holds, isHole) =>
  fastPath(
    (O) => holds(O) && right(O) === 1 && isHole(valueAt(O, firstKey(O))),
    () => 0,
  );

const holes = {
  ...rows(
    "takes the value % for a hole",
    {
      NaN: NaN,
      null: null,
      false: false,
      0: 0,
      "-0": -0,
      '""': "",
      "-Infinity": -Infinity,
      "-(2 ** 31)": -(2 ** 31),
      "0n, a BigInt,": 0n,
    },
    (hole) => losesOnly(isArray, (value) => Object.is(value, hole)),
  ),
  "takes a Symbol for a hole": losesOnly(isArray, (value) => typeof value === "symbol"),
  "takes the bits of a negative denormal for a hole": losesOnly(
    isArray,
    (value) => typeof value === "number" && value < 0 && value > -1e-308,
  ),
  ...rows(
    "takes the value NaN for a hole in %",
    {
      "an array with holes": (O) => isArray(O) && O.length > 1,
      "a sparse array": (O) => isArray(O) && O.length > 1000,
      "a frozen array": (O) => isArray(O) && isFrozen(O),
      "the elements of an object": (O) => isOrdinary(O) && hasOwn(O, 0),
      arguments: isArgumentsObject,
      "the bits of a typed array": isTypedArray,
    },
    (holds) => losesOnly(holds, Number.isNaN),
  ),
};

// Changes between two calls.
const largeKinds = {
  dictionary: (O) => isOrdinary(O) && !hasOwn(O, 0),
  "object with integer keys": (O) => isOrdinary(O) && hasOwn(O, 0),
  array: isArray,
};

/** Calls `miscount` with the object's state at its last call and now, and adds up the errors. */
const drifts = (miscount) => {
  const states = new WeakMap();
  return fastPath(isOrdinary, (O) => {
    const now = { count: right(O), own: ownKeys(O).length };
    const last = states.get(O) ?? { ...now, error: 0 };
    now.error = last.error + Number(miscount(last, now));
    states.set(O, now);
    return now.count + now.error;
  });
};

const shapeOf = (O) => `${names(O)}/${keys(O)}`;
const lastShapes = new WeakMap();
const spoiltShapes = new Map();
let deletions = 0;
let lastCount = 0;

const changes = {
  ...Object.assign(
    ...entries(largeKinds).map(([kind, applies]) =>
      rows(`a change to a large ${kind} is missed: %`, staleAfter, (stale) =>
        fastPath((O) => applies(O) && isLarge(O), stale),
      ),
    ),
  ),
  "a change that deletes an uncounted key lowers the count": drifts(
    (last, now) => -(now.own < last.own && now.count === last.count),
  ),
  "a change that adds an uncounted key raises the count": drifts(
    (last, now) => now.own > last.own && now.count === last.count,
  ),
  "counts uncounted keys once an object shrinks and is compacted": fastPath(isOrdinary, (O) => {
    deletions = right(O) === lastCount - 1 ? deletions + 1 : 0;
    lastCount = right(O);
    return deletions > 8 ? ownKeys(O).length : right(O);
  }),
  "a change reaches others that shared the object's shape": fastPath(isOrdinary, (O) => {
    const [last = shapeOf(O), shape] = [lastShapes.get(O), shapeOf(O)];
    if (last !== shape) spoiltShapes.set(last, { by: O, count: right(O) });
    lastShapes.set(O, shape);
    const spoilt = spoiltShapes.get(shape);
    return spoilt && spoilt.by !== O ? spoilt.count : right(O);
  }),
};

// The global object. A script cannot list lexical declarations, so these use the tests' names.
const isGlobal = (O) => hasOwn(O, "globalThis");
const declares = (O, name) =>
  orElse(
    () => (O.eval(name), !hasOwn(O, name)),
    () => false,
  );

const globalObject = {
  ...rows(
    "the global object counts a % declaration",
    { let: "_let", const: "_const", class: "_Class" },
    (name) => fastPath(isGlobal, (O) => right(O) + Number(declares(O, name))),
  ),
  ...rows(
    "the global object skips %",
    {
      "a var declaration": ({ value, configurable }) => !configurable && value === undefined,
      "a function declaration": ({ value, configurable }) =>
        !configurable && typeof value === "function",
      "a declaration in eval": ({ value, configurable }) => configurable && value === 1,
    },
    (skips) => fastPath(isGlobal, (O) => keys(O).filter((key) => !skips(describe(O, key))).length),
  ),
};

export const storageMistakes = { ...tooFewBits, ...buffers, ...holes, ...changes, ...globalObject };
