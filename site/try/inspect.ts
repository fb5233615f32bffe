// What can be said of a value without reading its properties. The visitor's code may replace
// any built-in, so these are taken first, and no iterator or array method is used.
import { describe } from "./describe.ts";
import type { Finding, Standing } from "./findings.ts";

const { Object: toObject } = globalThis;
const { apply, getOwnPropertyDescriptor, ownKeys } = Reflect;

/** Calls a built-in that throws for the wrong kind of value. */
export const slot = <T>(method: () => T): ((value: unknown) => T | undefined) => {
  return (value) => {
    try {
      return apply(method, value, []);
    } catch {
      return undefined;
    }
  };
};

const getter = (prototype: object, name: string): ((value: unknown) => number | undefined) =>
  slot(getOwnPropertyDescriptor(prototype, name)!.get as () => number);

export const mapSize = getter(Map.prototype, "size");
export const setSize = getter(Set.prototype, "size");
const typedLength = getter(Object.getPrototypeOf(Int8Array.prototype), "length");
const stringOf = slot(String.prototype.valueOf);

/** The length of a string or a typed array, whose keys take far more memory than it does. */
export const indexCount = (value: unknown): number =>
  typedLength(value) ?? stringOf(value)?.length ?? 0;

export const reportEntries = (value: unknown, report: (finding: Finding) => void): void => {
  const size = mapSize(value) ?? setSize(value);
  if (size) report({ kind: "collection", name: mapSize(value) ? "Map" : "Set", size });
};

const standingOf = (key: PropertyKey, property?: PropertyDescriptor): Standing => {
  if (typeof key === "symbol") return "symbol";
  if (!property) return "absent";
  return property.enumerable ? "counts" : "hidden";
};

/** The descriptor, unless it is an accessor's. */
export const dataOf = (property?: PropertyDescriptor): PropertyDescriptor | undefined =>
  property && getOwnPropertyDescriptor(property, "value") && property;

const valueOf = (property?: PropertyDescriptor): string => {
  if (!property) return "none";
  return dataOf(property) ? describe(property.value) : "an accessor, not called";
};

/** Reports how many own keys there are, and then the first few. */
export const reportKeys = (value: unknown, report: (finding: Finding) => void): void => {
  const object = toObject(value);
  const keys = ownKeys(object);
  const shown = keys.length > 50 ? 10 : keys.length;
  report({ kind: "keys", total: keys.length, shown });
  for (let index = 0; index < shown; index++) {
    const key = keys[index]!;
    const property = getOwnPropertyDescriptor(object, key);
    const standing = standingOf(key, property);
    report({ kind: "key", key: describe(key), value: valueOf(property), standing });
  }
};
