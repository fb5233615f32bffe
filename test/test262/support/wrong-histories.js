// Wrong counts that take several steps to show: part of wrong-implementations.js.
import types from "node:util/types";
import { fastPath, isOrdinary, right } from "./wrong-parts.js";

const { getOwnPropertyNames: names, getOwnPropertyDescriptor: describe } = Object;
const { isArray } = Array;

/**
 * A counter that goes wrong between two calls on one object, and stays wrong. For each key, `error`
 * gets its descriptors at the last call and now, the key, the object, and notes to keep on that.
 */
const drifts = (applies, error) => {
  const states = new WeakMap();
  return fastPath(applies, (O) => {
    const now = new Map(names(O).map((key) => [key, describe(O, key)]));
    const { last = new Map(), notes = {}, drift = 0 } = states.get(O) ?? {};
    let sum = drift;
    for (const key of new Set([...last.keys(), ...now.keys()])) {
      sum += Number(error(last.get(key), now.get(key), key, O, notes) ?? 0);
    }
    states.set(O, { last: now, notes, drift: sum });
    return right(O) + sum;
  });
};

const hasParameters = (args) => describe(args, "callee")?.value?.length > 0;

/** By the kind of object whose walks must find them, named as in test262/templates/kinds. */
export const historiesOf = {
  object: {
    "misses a deletion after a change of attributes to read-only": drifts(
      isOrdinary,
      (last, now) => !now && last.enumerable && last.writable === false,
    ),
    "misses a change of two attributes, to non-enumerable and non-configurable": drifts(
      isOrdinary,
      (last, now) => last?.enumerable && now && !now.enumerable && !now.configurable,
    ),
    "counts the non-enumerable key at which a large object's storage grows, after 128": drifts(
      isOrdinary,
      (last, now, key, O) =>
        !last && !now.enumerable && names(O).length === 129 && names(O)[128] === key,
    ),
  },
  array: {
    "misses the last of these changes to an array: delete, push, delete": drifts(
      isArray,
      (last, now, key, O, notes) => {
        if (Number(key) !== O.length - 1) return false;
        if (last && !now && key === notes.pushed) return true;
        if (last && !now) notes.hole = Number(key);
        if (!last && notes.hole === key - 1) notes.pushed = key;
        return false;
      },
    ),
    "misses the truncation of a large index, between 2 ** 31 and the greatest": drifts(
      isArray,
      (last, now, key, O) => !now && key >= 2 ** 31 && key < 2 ** 32 - 2 && O.length <= key,
    ),
  },
  "mapped-arguments": {
    "misses that a mapped argument is redefined as read-only and non-enumerable at once": drifts(
      types.isArgumentsObject,
      // V8 does not list a non-enumerable argument among the names, so length stands in for it.
      (last, now, key, O, notes) => {
        if (key !== "length") return false;
        const { writable, enumerable } = describe(O, 0) ?? {};
        const wasMapped = notes.isMapped;
        const canBeMapped = wasMapped ?? (now?.value === 1 && hasParameters(O));
        notes.isMapped = canBeMapped && writable === true && enumerable;
        return wasMapped && writable === false && !enumerable;
      },
    ),
  },
};
