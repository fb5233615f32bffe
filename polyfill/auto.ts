import shim from "./shim.js";

declare global {
  interface ObjectConstructor {
    /**
     * Counts the own enumerable string keys of a value: exactly `Object.keys(obj).length`.
     *
     * The entries of a Map or Set are not keys, so a filled one has size 0. Use `map.size`.
     *
     * @throws {TypeError} If `obj` is `null` or `undefined`.
     */
    size(obj: {}): number;

    /**
     * Tells whether a value has no own enumerable string keys: exactly `Object.keys(obj).length === 0`.
     *
     * The entries of a Map or Set are not keys, so a filled one is empty. Use `map.size === 0`.
     *
     * @throws {TypeError} If `obj` is `null` or `undefined`.
     */
    isEmpty(obj: {}): boolean;
  }
}

shim();
