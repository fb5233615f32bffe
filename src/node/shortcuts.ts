// Node can tell a Proxy from its target. Any other object runs no code when it is asked about its
// own properties, so one enumerable key settles it, and no program sees the rest go unasked.
import * as portable from "../portable/shortcuts.js";
import { keyMemory } from "./key-memory.js";
import { mayBeProxy } from "./proxy.js";

export { hasKeyPerIndex } from "../portable/shortcuts.js";

const { isArray } = Array;
const { getOwnPropertyDescriptor, getPrototypeOf, prototype: objectPrototype } = Object;

// Up to this many keys, V8 can have the list ready, and it costs less than remembering.
const small = 1020;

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

export const lookForKey = (obj: {}): portable.Search => {
  if (portable.lookForKey(obj) === "found") return "found";
  if (isTrueArray(obj) && obj.length > 0 && portable.isEnumerable(obj, 0)) return "found";
  const key = keyMemory.recall(obj);
  if (key === undefined) return "unknown";
  if (portable.isEnumerable(obj, key)) return "found";
  keyMemory.forget(obj);
  return "lost";
};

// Only a count that did not throw gets here, so a module namespace has no uninitialized binding.
export const rememberKey = (obj: object, keyList: string[], search: portable.Search): void => {
  // An object that has lost its key gets another, however far it has shrunk.
  const isWorthIt = keyList.length > (search === "lost" ? 0 : small);
  if (isWorthIt && (isTrueArray(obj) || isDictionary(obj))) keyMemory.rememberOneOf(obj, keyList);
};
