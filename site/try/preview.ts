// A value as a console shows it, without running any of its code. The visitor's code may replace
// any built-in, so these are taken first, and no iterator or array method is used.
import { cut, describe, isObject } from "./describe.ts";
import { dataOf, eachEntry, indexCount, slot } from "./inspect.ts";
import { targetOf } from "./proxies.ts";

const { apply, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
const { isArray } = Array;
const { exec } = RegExp.prototype;
const dateOf = slot(Date.prototype, "toISOString");
const setSize = slot(Set.prototype, "size");
const patternOf = slot(RegExp.prototype, "source");

const maxItems = 10;
const maxDepth = 2;

/** The value of an own data property, unless a Proxy would see it being read. */
const peek = (from: unknown, key: PropertyKey): unknown =>
  isObject(from) && !targetOf(from) && dataOf(getOwnPropertyDescriptor(from, key))?.value;

/** "Map " or "function f ", and nothing for a plain object or array. */
const prefixOf = (object: object): string => {
  const isFunction = typeof object === "function";
  const name = peek(isFunction ? object : peek(getPrototypeOf(object), "constructor"), "name");
  const isTelling = typeof name === "string" && name && name !== "Object" && name !== "Array";
  return `${isFunction ? "function " : ""}${isTelling ? `${name} ` : ""}`;
};

/** What a Date, a RegExp or an Error holds outside its keys. */
const innerOf = (object: object): string => {
  const message = getOwnPropertyDescriptor(object, "message");
  if (dataOf(message)?.enumerable === false) return `${describe(message!.value)} `;
  const inner = dateOf(object) ?? (patternOf(object) && `/${patternOf(object)}/`);
  return inner ? `${inner} ` : "";
};

const keyText = (key: string | symbol): string => {
  if (typeof key === "symbol") return `[${describe(key)}]`;
  return apply(exec, /^[\w$]{1,80}$/, [key]) ? key : describe(key);
};

const itemsOf = (object: object, length: number, show: (value: unknown) => string): string => {
  let text = "";
  let items = 0;
  const add = (item: () => string): void => {
    if (++items <= maxItems) text += `${items > 1 ? ", " : ""}${item()}`;
  };
  const valueAt = (key: PropertyKey): string => {
    const property = getOwnPropertyDescriptor(object, key);
    if (!property) return "(hole)";
    return dataOf(property) ? show(property.value) : "(accessor)";
  };

  eachEntry(object, (value, key) =>
    add(() => (setSize(object) ? show(value) : `${show(key)} => ${show(value)}`)),
  );
  for (let index = 0; index < length && items <= maxItems; index++) add(() => valueAt(index));

  const keys = items > maxItems ? [] : ownKeys(object);
  for (let index = 0; index < keys.length && items <= maxItems; index++) {
    const key = keys[index]!;
    const isElement = typeof key === "string" && key === `${+key >>> 0}` && +key < length;
    if (isElement || !getOwnPropertyDescriptor(object, key)!.enumerable) continue;
    add(() => `${keyText(key)}: ${valueAt(key)}`);
  }
  return items > maxItems ? `${text}, …` : text;
};

export const preview = (value: unknown, depth = 0): string => {
  if (!isObject(value)) return describe(value);
  const target = targetOf(value);
  if (target) return `Proxy of ${preview(target, depth)}`;

  const length = isArray(value) ? value.length : indexCount(value);
  const items = depth < maxDepth ? itemsOf(value, length, (it) => preview(it, depth + 1)) : "…";
  const prefix = prefixOf(value) + innerOf(value);
  if (isArray(value) || length > 0) return cut(`${prefix}[${items}]`, 500);
  return cut(prefix + (items ? `{ ${items} }` : "{}"), 500);
};
