import { EnumerableOwnProperties, ToObject } from "#operations";
import { hasKeyPerIndex } from "#shortcuts";
import { named } from "./define.js";
import type { Methods } from "./overloads.js";

/**
 * Counts the own enumerable string keys of a value: exactly `Object.keys(obj).length`.
 *
 * The entries of a Map or Set are not keys, so a filled one has size 0. Use `map.size`.
 *
 * @throws {TypeError} If `obj` is `null` or `undefined`.
 */
export const size: Methods["size"] = /* @__PURE__ */ named("size", (obj: {}) => {
  // Object.size ( obj ): spec/index.emu#sec-object.size
  if (hasKeyPerIndex(obj)) return obj.length;

  // 1. Let coerced be ? ToObject(obj).
  const coerced = ToObject(obj);
  // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
  const keyList = EnumerableOwnProperties(coerced, "key");
  // 3. Return 𝔽(the number of elements in keyList).
  return keyList.length;
});
