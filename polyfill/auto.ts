import type {
  Collection,
  IteratorLike,
  OtherObject,
  Plain,
  Thenable,
  WeakCollection,
} from "../src/overloads.js";
import shim from "./shim.js";

// The overloads are those of src/. They are methods here, because an application may declare
// methods of the same names, and a property would clash with those.
declare global {
  interface ObjectConstructor {
    /**
     * Counts the own enumerable string keys of a value: exactly `Object.keys(obj).length`.
     *
     * The entries of a Map or Set are not keys, so a filled one has size 0. Use `map.size`.
     *
     * @throws {TypeError} If `obj` is `null` or `undefined`.
     */
    size(obj: Plain): number;
    /**
     * @deprecated Entries are not keys. Write `map.size` for a Map or Set, and
     * `[...form].length` for FormData or Headers.
     */
    size(obj: Collection): number;
    /** @deprecated Entries are not keys, and those of a WeakMap or WeakSet cannot be counted. */
    size(obj: WeakCollection): number;
    /** @deprecated An iterator's values are not keys. Write `[...iterator].length`. */
    size(obj: IteratorLike): number;
    /** @deprecated A Promise's value is not a key. Write `await` before it. */
    size(obj: Thenable): number;
    size(obj: OtherObject): number;
    size(obj: {}): number;

    /**
     * Tells whether a value has no own enumerable string keys: exactly `Object.keys(obj).length === 0`.
     *
     * The entries of a Map or Set are not keys, so a filled one is empty. Use `map.size === 0`.
     *
     * @throws {TypeError} If `obj` is `null` or `undefined`.
     */
    isEmpty(obj: Plain): boolean;
    /**
     * @deprecated Entries are not keys. Write `map.size === 0` for a Map or Set, and
     * `[...form].length === 0` for FormData or Headers.
     */
    isEmpty(obj: Collection): boolean;
    /** @deprecated Entries are not keys, and those of a WeakMap or WeakSet cannot be counted. */
    isEmpty(obj: WeakCollection): boolean;
    /** @deprecated An iterator's values are not keys. Write `[...iterator].length === 0`. */
    isEmpty(obj: IteratorLike): boolean;
    /** @deprecated A Promise's value is not a key. Write `await` before it. */
    isEmpty(obj: Thenable): boolean;
    isEmpty(obj: OtherObject): boolean;
    isEmpty(obj: {}): boolean;
  }
}

shim();
