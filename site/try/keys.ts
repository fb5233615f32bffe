// Everything in a value that looks like a key, and whether it counts.
import { difference } from "es-toolkit";
import { report } from "./channel.ts";
import { entriesOf, isIterator, webCollections } from "./inspect.ts";
import { brief } from "./print.ts";
import { isProxy, withoutTraps } from "./proxies.ts";

const { getOwnPropertyDescriptor: propertyOf, getPrototypeOf, hasOwn } = Object;

/** For each reason. */
const maxRows = 50;
const totals = new Map<string, number>();

const addRow = (counts: string, key: unknown, property?: PropertyDescriptor): void => {
  totals.set(counts, (totals.get(counts) ?? 0) + 1);
  if (totals.get(counts)! > maxRows) return;
  const accessor = property?.get ? "[Getter]" : "[Setter]";
  const value = property && (hasOwn(property, "value") ? brief(property.value) : accessor);
  report("key", brief(key), value ?? "", counts);
};

const ownStanding = (key: PropertyKey, property?: PropertyDescriptor): string => {
  if (typeof key === "symbol") return "No: a symbol";
  if (!property) return "No: the Proxy lists it, but has no such property";
  return property.enumerable ? "Yes" : "No: non-enumerable";
};

/** A sparse array can have billions, so this lists the first few and counts the rest. */
const addHoles = (array: unknown[]): void => {
  // An array lists its indices first, and then "length".
  const holes = array.length - Reflect.ownKeys(array).indexOf("length");
  for (let index = 0, left = Math.min(holes, maxRows); left > 0; index++) {
    if (!hasOwn(array, index) && left--) addRow("No: a hole", `${index}`);
  }
  totals.set("No: a hole", holes);
};

const sourceOf = (fn: unknown): string =>
  typeof fn === "function" ? Function.prototype.toString.call(fn) : "";

/** Leaves out the language's own methods, such as `toString`, and whatever is overridden. */
const addInherited = (prototype: object | null, seen: object[]): void => {
  if (!prototype) return;
  const source = sourceOf(propertyOf(prototype, "constructor")?.value);
  const isBuiltIn = /\[native code\]\s*}$/.test(source);
  report("privateKeys", source, false);
  for (const key of Reflect.ownKeys(prototype)) {
    const property = propertyOf(prototype, key)!;
    if (key === "constructor" || seen.some((it) => hasOwn(it, key))) continue;
    if (property.enumerable || !isBuiltIn) addRow("No: inherited", key, property);
  }
  addInherited(getPrototypeOf(prototype), [...seen, prototype]);
};

/** These hold something that is neither a key nor an entry that the page can list. */
const closed = [Promise, WeakMap, WeakSet, Date, RegExp, ArrayBuffer, DataView, Blob];

const addContents = (object: object): void => {
  if (isIterator(object)) {
    report("prose", "hint", "An iterator’s items are not keys. `[...value]` lists them.");
  }
  const kind = [Map, Set, ...webCollections, ...closed].find((it) => object instanceof it);
  if (!kind) return;
  const entries = entriesOf(object, kind);
  for (const [key, value] of entries) addRow(`No: an entry of the ${kind.name}`, key, { value });
  const size = "size" in kind.prototype ? "Its `size`" : "`[...value].length`";
  const hint = (advice: string): void =>
    report("prose", "hint", `The contents of this ${kind.name} are not keys. ${advice}`);
  if (entries.length > 0) hint(`${size} is ${entries.length}.`);
  if (closed.some((it) => it === kind)) hint(kind === Promise ? "To get them, `await` it." : "");
};

export const reportKeys = (object: object): void => {
  const own = Reflect.ownKeys(object);
  for (const key of own) {
    const property = propertyOf(object, key);
    addRow(ownStanding(key, property), key, property);
  }
  withoutTraps(() => {
    const hidden = isProxy(object) ? difference(Reflect.ownKeys(object), own) : [];
    for (const key of hidden) addRow("No: the Proxy hides it", key, propertyOf(object, key));
    if (Array.isArray(object)) addHoles(object);
    addContents(object);
    report("privateKeys", sourceOf(object), true);
    addInherited(getPrototypeOf(object), [object]);
  });
  for (const [why, rows] of totals) if (rows > maxRows) report("moreKeys", rows - maxRows, why);
};
