// Mistakes that an engine's fast path could make for any kind of object, one to a row. Each gives a
// wrong count. Each test's realm evaluates this file anew, so state is fresh.
import { right, staleAfter, when } from "./wrong-parts.js";

const {
  keys,
  getOwnPropertyNames: names,
  getPrototypeOf,
  isExtensible,
  isFrozen,
  isSealed,
} = Object;
const { ownKeys, getOwnPropertyDescriptor: describe } = Reflect;

const isSymbol = (key) => typeof key === "symbol";
const isInteger = (key) => !isSymbol(key) && /^(0|[1-9]\d*)$/.test(key);
const isIndex = (key) => isInteger(key) && key < 2 ** 32 - 1;
const isNamed = (key) => !isSymbol(key) && !isInteger(key);
const isAccessor = (descriptor) => "get" in descriptor;

const where = (O, accept) => ownKeys(O).filter((key) => accept(key, describe(O, key))).length;
const skips = (accept) => (O) =>
  where(O, (key, found) => !isSymbol(key) && found.enumerable && !accept(key, found));
const adds = (accept) => (O) => right(O) + where(O, accept);

const symbols = adds((key, { enumerable }) => isSymbol(key) && enumerable);
const hidden = (accept) =>
  adds((key, found) => !found.enumerable && found.configurable && accept(key, found));

/** Keeps an answer for each object, until `version` changes. */
const cached = (version) => {
  const cache = new WeakMap();
  return (O) => {
    const now = version(O);
    if (cache.get(O)?.version !== now) cache.set(O, { version: now, count: right(O) });
    return cache.get(O).count;
  };
};

const afterCalls = (limit, wrong) => {
  let calls = 0;
  return when(() => ++calls > limit, wrong);
};

const afterCallsOnOne = (limit, wrong) => {
  const calls = new WeakMap();
  return when((O) => calls.set(O, (calls.get(O) ?? 0) + 1).get(O) > limit, wrong);
};

const onFirstCall = (wrong) => {
  const seen = new WeakSet();
  return when((O) => !seen.has(O) && seen.add(O), wrong);
};

const ofAnyObject = {
  "counts Symbols": symbols,
  "counts Symbols that are accessors": adds((key, found) => isSymbol(key) && isAccessor(found)),
  "counts hidden names": hidden((key) => key === "a"),
  "counts hidden accessors": hidden((_, found) => isAccessor(found)),
  "counts inherited keys": (O) => right(O) + right(getPrototypeOf(O) ?? {}),
  "skips names": skips(isNamed),
  "skips every accessor": skips((_, found) => isAccessor(found)),
  "calls getters": (O) => Object.values(O).length,
  "counts Symbols if there is no prototype": when((O) => getPrototypeOf(O) === null, symbols),
  "gives up at a hidden key": when(
    (O) => hidden((key) => key === "a")(O) > right(O),
    () => 0,
  ),
  ...Object.fromEntries(
    Object.entries(staleAfter).map(([change, stale]) => [`is stale after ${change}`, stale]),
  ),
  "is wrong on the first call": onFirstCall(symbols),
  "counts Symbols once it is hot": afterCalls(4000, symbols),
  "caches once an object is hot": afterCallsOnOne(
    1000,
    cached((O) => names(O).length),
  ),
};

const ofIntegerKeys = {
  "skips indices": skips(isIndex),
  "skips the greatest index": skips((key) => key === "4294967294"),
  "skips integers past the index range": skips((key) => isInteger(key) && !isIndex(key)),
  "skips accessors at indices": skips((key, found) => isIndex(key) && isAccessor(found)),
  "counts a hidden index 0": (O) => right(O) + Number(describe(O, 0)?.enumerable === false),
  "counts hidden integers past the index range": hidden((key) => isInteger(key) && !isIndex(key)),
  "notices changes to names alone": cached((O) => keys(O).filter(isNamed).join()),
  "forgets the indices of a frozen object": when(isFrozen, skips(isIndex)),
};

const ofIntegrityLevels = {
  "caches once no key can be added": when(
    (O) => !isExtensible(O),
    cached(() => 0),
  ),
  "counts the Symbols of a sealed object": when((O) => isSealed(O) && !isFrozen(O), symbols),
  "skips the accessors of a frozen object": when(
    isFrozen,
    skips((_, found) => isAccessor(found)),
  ),
};

const ofResizableBuffers = {
  "counts the bytes of a partial element": when(
    (O) => getPrototypeOf(O) === Int32Array.prototype,
    (O) => right(O) + (O.buffer.byteLength % 4),
  ),
};

const amongManyNames = (wrong) => when((O) => names(O).length >= 400, wrong);

/** Only a kind's own realm has these objects. */
export const ofCrowds = {
  "counts Symbols among 400 names": amongManyNames(symbols),
  "counts a hidden name among 400 others": amongManyNames(adds((key) => key === "hidden1")),
};

/** Names that a kind of object seldom has as keys, so that its fast path might never count them. */
const specialNames = {
  array: ["index", "raw"],
  arraybuffer: ["byteLength"],
  class: ["length", "name"],
  collection: ["size"],
  error: ["cause", "message", "name", "stack"],
  function: ["length", "name", "prototype"],
  "mapped-arguments": ["callee", "length"],
  "null-prototype": ["__proto__"],
  prototype: ["constructor"],
  regexp: ["source"],
  typedarray: ["buffer", "length"],
};

const ofNames = (list = []) =>
  Object.fromEntries(list.map((name) => [`never counts ${name}`, skips((key) => key === name)]));

export const fastPaths = {
  ...ofAnyObject,
  ...ofIntegerKeys,
  ...ofIntegrityLevels,
  ...ofResizableBuffers,
  ...ofCrowds,
  ...ofNames(Object.values(specialNames).flat()),
};

/** The rows that can show on a kind of object, named as in test262/templates/kinds. */
export const fastPathsOf = (kind) =>
  keys({
    ...ofAnyObject,
    ...ofNames(specialNames[kind]),
    ...(kind.startsWith("typedarray") ? {} : ofIntegerKeys),
    ...(kind === "typedarray-resizable" ? ofResizableBuffers : {}),
    // These three are never sealed or frozen.
    ...(/resizable|growable|detached/.test(kind) ? {} : ofIntegrityLevels),
  });
