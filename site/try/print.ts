// Values as Node's console prints them.
import { attempt, noop, pick, truncate } from "es-toolkit/compat";
import { formatWithOptions, inspect } from "node-inspect-extracted";
import { entriesOf, isIndexed, isIterator, isObject, webCollections } from "./inspect.ts";
import { isProxy, withoutTraps } from "./proxies.ts";

const { ownKeys, getOwnPropertyDescriptor: propertyOf } = Reflect;
export const maxLength = 200_000;

/** About how many more characters the text may take. The library shows this function each word. */
let room = 0;
const stylize = (word: string): string => {
  if ((room -= word.length + 5) < 0) throw new RangeError("The value is too large.");
  return word;
};

/** A value is printed within the first of these limits that leaves it small enough. */
const limits = [
  { stylize, depth: 50, maxArrayLength: 1000, maxStringLength: 10_000 },
  { stylize, depth: 2, maxArrayLength: 10, maxStringLength: 100 },
  { stylize, depth: 0, maxArrayLength: 10, maxStringLength: 10 },
];
type Limits = (typeof limits)[number];

/** The library runs these two getters, and prints others as [Getter]. */
const getterThatIsRead = (it: any): unknown =>
  propertyOf(it, "length")?.get || (!(it instanceof URL) && it.__lookupGetter__?.("href"));

/** What to print for an object that the library would read without limit, or would get wrong. */
function standIn(this: any, depth: number, options: Limits): unknown {
  stylize("{}");
  const inner = (value: unknown): string => inspect(value, { ...options, depth });
  if (this instanceof Promise) return "Promise { <state unknown> }";
  if (isIterator(this) && ownKeys(this).length === 0) {
    return `[${this[Symbol.toStringTag] ?? "Iterator"}] { <items unknown> }`;
  }
  if (this instanceof Error) {
    const rest = { ...this, ...pick(this, "cause", "errors") };
    return ownKeys(rest).length > 0 ? `${this} ${inner(rest)}` : `${this}`;
  }
  const kind = webCollections.find((it) => this instanceof it);
  if (kind) return `${kind.name} ${inner(entriesOf(this, kind))}`;

  const max = options.maxArrayLength;
  if (Array.isArray(this) || isIndexed(this)) {
    const { length } = this;
    return 2 * max in this ? Object.assign([].slice.call(this, 0, 2 * max), { length }) : this;
  }
  const all = ownKeys(this);
  if (all.length <= max && !getterThatIsRead(this)) return this;
  const hidden = { href: { configurable: true }, [inspect.custom]: {} };
  const copy = Object.create(Object.getPrototypeOf(this), hidden);
  for (const key of all.slice(0, max)) {
    const property = propertyOf(this, key)!;
    Object.defineProperty(copy, key, property.get ? { ...property, get: noop } : property);
  }
  if (all.length > max) copy["..."] = { [inspect.custom]: () => `${all.length - max} more keys` };
  return copy;
}

/** The library calls `standIn` as an inherited method, which an object with no prototype lacks. */
const withStandIn = (it: unknown, options: Limits): unknown =>
  isObject(it) && !isProxy(it) && !(it instanceof Object) ? standIn.call(it, 0, options) : it;
const method = { __proto__: null, value: standIn, configurable: true };

/** The line that `console.log` prints for these arguments. */
export const format = (values: unknown[], length: number = maxLength): string => {
  for (const options of limits) {
    room = length;
    const shown = (): unknown[] => Array.from(values, (it) => withStandIn(it, options));
    Reflect.defineProperty(Object.prototype, inspect.custom, method);
    const text = attempt(withoutTraps, () => formatWithOptions(options, ...shown()));
    Reflect.deleteProperty(Object.prototype, inspect.custom);
    if (typeof text !== "string") continue;
    const isCut = options !== limits[0] || text.length > length;
    return isCut ? `${text.slice(0, length)}\n(cut: too large to print in full)` : text;
  }
  return "(a value that cannot be printed)";
};

export const show = (value: unknown): string => format(["%O", value]);

/** On one short line. */
export const brief = (value: unknown): string =>
  truncate(format(["%O", value], 1000).replace(/\s*\n\s*/g, " "), { length: 80 });
