import { EnumerableOwnProperties, ToObject } from "#operations";
import { hasKnownKey, rememberKeys } from "#shortcuts";
import { named } from "./define.js";

/**
 * Tells whether a value has no own enumerable string keys: exactly `Object.keys(O).length === 0`.
 *
 * The entries of a Map or Set are not keys, so a filled one is empty. Use `map.size === 0`.
 *
 * @throws {TypeError} If `O` is `null` or `undefined`.
 */
export const isEmpty: (O: {}) => boolean = /* @__PURE__ */ named("isEmpty", (O) => {
  // Object.isEmpty ( O ): spec/index.emu#sec-object.isempty
  if (hasKnownKey(O)) return false;

  // 1. Let obj be ? ToObject(O).
  const obj = ToObject(O);
  // 2. Let keyList be ? EnumerableOwnProperties(obj, key).
  const keyList = EnumerableOwnProperties(obj, "key");
  rememberKeys(obj, keyList);
  // 3. If keyList is empty, return true.
  if (keyList.length === 0) return true;
  // 4. Return false.
  return false;
});
