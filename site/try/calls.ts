// The sandbox's own copies of the functions that count or list keys remember their last call.
import type { Answers } from "../../scripts/comparison/compared.ts";
import { describeThrown, isObject } from "./describe.ts";
import { attempt, tooLong } from "./inspect.ts";
import { preview } from "./preview.ts";
import { targetOf } from "./proxies.ts";

const { apply } = Reflect;
const { Proxy, RangeError } = globalThis;
const { size, isEmpty, keys } = Object as ObjectConstructor & Required<Answers>;

/** The polyfill's own functions, unwatched. */
export const ours = { size, isEmpty };

/** A value, and Markdown that says which it is. A call adds its preview and answers at the time. */
export type Subject = { value: unknown; origin: string; name?: string; was?: string; got?: Got };
type Got = Record<keyof typeof ours, string>;

type Notes = { call: Subject | undefined; shown: unknown; paused: boolean };
export const record: Notes = { call: undefined, shown: undefined, paused: true };

/** Notes a value that the code printed or listed. Only another object displaces an object. */
export const noteShown = (value: unknown): void => {
  if (isObject(value) || !isObject(record.shown)) record.shown = value;
};

/** A preview takes far longer than a count, so a long loop goes without. */
let previewsLeft = 100;

const count = (real: Function, name: string, args: unknown[]): unknown => {
  const value = args[0];
  const got: Got = { size: "", isEmpty: "" };
  const was = previewsLeft-- > 0 ? preview(value) : "";
  const origin = `The argument of the last call to \`${name}\` ${was ? "was" : "is now"}:`;
  record.call = { value, origin, name, was, got };
  try {
    const result = apply(real, undefined, args);
    let total = real === keys ? result.length : real === size ? result : undefined;
    // Only a Proxy could tell that it is counted once more.
    if (!targetOf(value) && !tooLong(value)) total ??= attempt(size, value);
    if (total != null) got.size = `${total}`;
    if (total != null) got.isEmpty = `${total === 0}`;
    if (real === isEmpty) got.isEmpty = `${result}`;
    return result;
  } catch (error) {
    const isOurs = real === size || real === isEmpty;
    if (isOurs) got.size = got.isEmpty = `throws ${describeThrown(error)}`;
    throw error;
  }
};

export const watchCalls = (owner: any, title: string, names: readonly string[]): any => {
  for (const key of names) {
    const counts = /^(size|isEmpty|keys)/.test(key);
    const onCall = (real: Function, self: unknown, args: unknown[]): unknown => {
      if (record.paused) return apply(real, self, args);
      const isSafe = real === isEmpty || (real === size && typeof args[0] === "string");
      const excess = !isSafe && tooLong(args[0]);
      if (excess) throw new RangeError(`${excess}, so it is not measured.`);
      if (!counts) noteShown(args[0]);
      // What the function calls in turn is not the visitor's call.
      record.paused = true;
      try {
        return counts ? count(real, `${title}.${key}`, args) : apply(real, self, args);
      } finally {
        record.paused = false;
      }
    };
    owner[key] = new Proxy(owner[key], Object.setPrototypeOf({ apply: onCall }, null));
  }
  return owner;
};
