// Node can tell a Proxy from its target. Any other object runs no code when it is asked about its
// own properties, so one enumerable key settles it, and no program sees the rest go unasked.
import { mayBeProxy } from "./proxy.js";
import * as portable from "./portable.js";

export { hasKeyPerIndex } from "./portable.js";

const { isArray } = Array;
const { getOwnPropertyDescriptor, getPrototypeOf, prototype: objectPrototype } = Object;

// One key of each large object that has been asked about.
const remembered = new WeakMap<{}, string>();
const recall = remembered.get.bind(remembered);
const remember = remembered.set.bind(remembered);
const forget = remembered.delete.bind(remembered);

// Up to this many keys, V8 can have the list ready, and it costs less than remembering.
const small = 1020;

// The lookup slows every call, and many programs never need it.
let hasRemembered = false;
// Whether the object being asked has just lost its key. It gets another, however it has shrunk.
let lostKey = false;
// Not Math.random, which a program can watch or seed.
let random = 1;

const isTrueArray = (obj: {}): obj is unknown[] => {
  try {
    // The test for a Proxy is the slower of the two, so other objects are spared it.
    return isArray(obj) && !mayBeProxy(obj);
  } catch {
    // isArray throws for a revoked Proxy, even behind a live one whose traps must still run.
    return false;
  }
};

// The global object of a vm context can hide a Proxy from that test. It starts with a prototype of
// its own, and even if that is replaced, it cannot lose its NaN.
const isDictionary = (obj: object): boolean => {
  if (mayBeProxy(obj)) return false;
  const prototype = getPrototypeOf(obj);
  return (
    (prototype === objectPrototype || prototype === null) && !getOwnPropertyDescriptor(obj, "NaN")
  );
};

export const hasKnownKey = (obj: {}): boolean => {
  if (portable.hasKnownKey(obj)) return true;
  if (isTrueArray(obj) && obj.length > 0 && portable.isEnumerable(obj, 0)) return true;
  const key = hasRemembered ? recall(obj) : undefined;
  if (key === undefined) return false;
  if (portable.isEnumerable(obj, key)) return true;
  lostKey = forget(obj);
  return false;
};

// Only a count that did not throw gets here, so a module namespace has no uninitialized binding.
export const rememberKey = (obj: object, keyList: string[]): void => {
  if (keyList.length <= small && !lostKey) return;
  lostKey = false;
  if (keyList.length === 0 || !(isTrueArray(obj) || isDictionary(obj))) return;
  // In any order of deletion, a key picked at random outlasts half of the others, on average.
  random = (random * 48271) % 0x7fffffff;
  remember(obj, keyList[random % keyList.length]!);
  hasRemembered = true;
};
