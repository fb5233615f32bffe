import { EnumerableOwnProperties, ToObject } from "#operations";
import { hasKnownKey, rememberKey } from "#shortcuts";
import { named } from "./define.js";
import type {
  Collection,
  IteratorLike,
  OtherObject,
  Plain,
  Thenable,
  WeakCollection,
} from "./overloads.js";

/**
 * Tells whether a value has no own enumerable string keys: exactly `Object.keys(obj).length === 0`.
 *
 * The entries of a Map or Set are not keys, so a filled one is empty. Use `map.size === 0`.
 *
 * @throws {TypeError} If `obj` is `null` or `undefined`.
 */
export const isEmpty: {
  (obj: Plain): boolean;
  /**
   * @deprecated Entries are not keys. Write `map.size === 0` for a Map or Set, and
   * `[...form].length === 0` for FormData or Headers.
   */
  (obj: Collection): boolean;
  /** @deprecated Entries are not keys, and those of a WeakMap or WeakSet cannot be counted. */
  (obj: WeakCollection): boolean;
  /** @deprecated An iterator's values are not keys. Write `[...iterator].length === 0`. */
  (obj: IteratorLike): boolean;
  /** @deprecated A Promise's value is not a key. Write `await` before it. */
  (obj: Thenable): boolean;
  (obj: OtherObject): boolean;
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
