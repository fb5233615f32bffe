import { EnumerableOwnProperties, ToObject } from "#operations";
import { hasKnownKey, rememberKey } from "#shortcuts";
import type { Collection } from "./collection.js";
import { named } from "./define.js";

/**
 * Tells whether a value has no own enumerable string keys: exactly `Object.keys(obj).length === 0`.
 *
 * The entries of a Map or Set are not keys, so a filled one is empty. Use `map.size === 0`.
 *
 * @throws {TypeError} If `obj` is `null` or `undefined`.
 */
export const isEmpty: {
  // This takes `any` and plain objects, which would otherwise match the next.
  (obj: Record<string, unknown>): boolean;
  /**
   * @deprecated The contents of a collection or a Promise are not keys, so a filled one is empty.
   * Write `map.size === 0` for a Map or Set, `[...form].length === 0` for FormData, Headers or an
   * iterator, and `await` a Promise first.
   */
  (obj: Collection): boolean;
  (obj: {}): boolean;
} = /* @__PURE__ */ named("isEmpty", (obj: {}) => {
  // Object.isEmpty ( obj ): spec/index.emu#sec-object.isempty
  if (hasKnownKey(obj)) return false;

  // 1. Let coerced be ? ToObject(obj).
  const coerced = ToObject(obj);
  // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
  const keyList = EnumerableOwnProperties(coerced, "key");
  rememberKey(coerced, keyList);
  // 3. If keyList is empty, return true.
  if (keyList.length === 0) return true;
  // 4. Return false.
  return false;
});
