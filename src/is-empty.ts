import { EnumerableOwnProperties, ToObject } from "#operations";
import { lookForKey, rememberKey } from "#shortcuts";
import { named } from "./define.js";
import type { Methods } from "./overloads.js";

/**
 * Tells whether a value has no own enumerable string keys: exactly `Object.keys(obj).length === 0`.
 *
 * The entries of a Map or Set are not keys, so a filled one is empty. Use `map.size === 0`.
 *
 * @throws {TypeError} If `obj` is `null` or `undefined`.
 */
export const isEmpty: Methods["isEmpty"] = /* @__PURE__ */ named("isEmpty", (obj: {}) => {
  // Object.isEmpty ( obj ): spec/index.emu#sec-object.isempty
  const search = lookForKey(obj);
  if (search === "found") return false;

  // 1. Let coerced be ? ToObject(obj).
  const coerced = ToObject(obj);
  // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
  const keyList = EnumerableOwnProperties(coerced, "key");
  rememberKey(coerced, keyList, search);
  // 3. If keyList is empty, return true.
  if (keyList.length === 0) return true;
  // 4. Return false.
  return false;
});
