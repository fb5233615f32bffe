// Node can tell a Proxy from its target. Any other object runs no code when it is asked about its
// own properties, so one enumerable key is proof enough, and no program sees the rest go unasked.
import * as portable from "./portable.js";

export { hasKeyPerIndex } from "./portable.js";

// Not an import, which a bundler could trip on. Without it, any object may be a Proxy.
const isProxy: (value: unknown) => boolean =
  typeof process === "object" && process.getBuiltinModule
    ? process.getBuiltinModule("node:util/types").isProxy
    : () => true;
const { isArray } = Array;
const { getOwnPropertyDescriptor, getPrototypeOf, prototype: objectPrototype } = Object;

// The keys that each large object had when it was last counted, less those since found gone.
const remembered = new WeakMap<{}, string[]>();
const recall = remembered.get.bind(remembered);
const remember = remembered.set.bind(remembered);
const forget = remembered.delete.bind(remembered);

// The lookup adds a third to the time for a small object, and most programs never need it.
let hasRemembered = false;

// Below this, V8 mostly has an object's keys ready, and listing them costs less than remembering.
const large = 128;

const isTrueArray = (obj: {}): obj is unknown[] => {
  try {
    // isProxy is the slower of the two, so other objects are spared it.
    return isArray(obj) && !isProxy(obj);
  } catch {
    // isArray throws for a revoked Proxy, even behind a live one whose traps must still run.
    return false;
  }
};

// The global object of a vm context can hide a Proxy from isProxy. It starts with a prototype of
// its own, and even if that is replaced, it cannot lose its NaN.
const isDictionary = (obj: object): boolean => {
  if (isProxy(obj)) return false;
  const prototype = getPrototypeOf(obj);
  return (
    (prototype === objectPrototype || prototype === null) && !getOwnPropertyDescriptor(obj, "NaN")
  );
};

// A key is dropped once it is gone, so a loop that deletes keys in any order is linear.
const hasRememberedKey = (obj: {}, keyList: string[]): boolean => {
  for (; keyList.length > 0; keyList.length--) {
    if (portable.isEnumerable(obj, keyList[keyList.length - 1]!)) return true;
  }
  forget(obj);
  return false;
};

export const hasKnownKey = (obj: {}): boolean => {
  if (portable.hasKnownKey(obj)) return true;
  if (isTrueArray(obj) && obj.length > 0 && portable.isEnumerable(obj, 0)) return true;
  const keyList = hasRemembered ? recall(obj) : undefined;
  return keyList !== undefined && hasRememberedKey(obj, keyList);
};

// Only a count that did not throw gets here, so a module namespace has no uninitialized binding.
export const rememberKeys = (obj: object, keyList: string[]): void => {
  if (keyList.length < large || !(isTrueArray(obj) || isDictionary(obj))) return;
  remember(obj, keyList);
  hasRemembered = true;
};
