import { EnumerableOwnProperties, ToObject } from "#operations";
import { hasKeyPerIndex } from "#shortcuts";
import type { Collection } from "./collection.js";
import { named } from "./define.js";

/**
 * Counts the own enumerable string keys of a value: exactly `Object.keys(obj).length`.
 *
 * The entries of a Map or Set are not keys, so a filled one has size 0. Use `map.size`.
 *
 * @throws {TypeError} If `obj` is `null` or `undefined`.
 */
export const size: {
  // This takes `any` and plain objects, which would otherwise match the next.
  (obj: Record<string, unknown>): number;
  /**
   * @deprecated The contents of a collection or a Promise are not keys, so they are not counted.
   * Write `map.size` for a Map or Set, `[...form].length` for FormData, Headers or an iterator,
   * and `await` a Promise first.
   */
  (obj: Collection): number;
  (obj: {}): number;
} = /* @__PURE__ */ named("size", (obj: {}) => {
  // Object.size ( obj ): spec/index.emu#sec-object.size
  if (hasKeyPerIndex(obj)) return obj.length;

  // 1. Let coerced be ? ToObject(obj).
  const coerced = ToObject(obj);
  // 2. Let keyList be ? EnumerableOwnProperties(coerced, key).
  const keyList = EnumerableOwnProperties(coerced, "key");
  // 3. Return 𝔽(the number of elements in keyList).
  return keyList.length;
});
