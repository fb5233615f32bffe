import { EnumerableOwnProperties, ToObject } from "#operations";
import { hasKeyPerIndex } from "#shortcuts";
import { named } from "./define.js";

/**
 * Counts the own enumerable string keys of a value: exactly `Object.keys(O).length`.
 *
 * The entries of a Map or Set are not keys, so a filled one has size 0. Use `map.size`.
 *
 * @throws {TypeError} If `O` is `null` or `undefined`.
 */
export const size: (O: {}) => number = /* @__PURE__ */ named("size", (O) => {
  // Object.size ( O ): spec/index.emu#sec-object.size
  if (hasKeyPerIndex(O)) return O.length;

  // 1. Let obj be ? ToObject(O).
  const obj = ToObject(O);
  // 2. Let keyList be ? EnumerableOwnProperties(obj, key).
  const keyList = EnumerableOwnProperties(obj, "key");
  // 3. Return 𝔽(the number of elements in keyList).
  return keyList.length;
});
