import type { Collection } from "../src/collection.js";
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
    size(obj: Record<string, unknown>): number;
    /**
     * @deprecated The contents of a collection or a Promise are not keys, so they are not counted.
     * Write `map.size` for a Map or Set, `[...form].length` for FormData, Headers or an iterator,
     * and `await` a Promise first.
     */
    size(obj: Collection): number;
    size(obj: {}): number;

    /**
     * Tells whether a value has no own enumerable string keys: exactly `Object.keys(obj).length === 0`.
     *
     * The entries of a Map or Set are not keys, so a filled one is empty. Use `map.size === 0`.
     *
     * @throws {TypeError} If `obj` is `null` or `undefined`.
     */
    isEmpty(obj: Record<string, unknown>): boolean;
    /**
     * @deprecated The contents of a collection or a Promise are not keys, so a filled one is empty.
     * Write `map.size === 0` for a Map or Set, `[...form].length === 0` for FormData, Headers or an
     * iterator, and `await` a Promise first.
     */
    isEmpty(obj: Collection): boolean;
    isEmpty(obj: {}): boolean;
  }
}

shim();
