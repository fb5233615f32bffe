// What the rows of the tables of mistakes are built from.
import types from "node:util/types";

const { keys, entries, fromEntries } = Object;
const { ownKeys } = Reflect;
const { isArray } = Array;
const { isArgumentsObject, isModuleNamespaceObject, isProxy, isTypedArray } = types;

export const right = (O) => keys(O).length;
export const isObject = (O) => Object(O) === O;
export const orElse = (fn, fallback) => {
  try {
    return fn();
  } catch (error) {
    return fallback(error);
  }
};

// These confine a mistake to one kind of value, as an engine would. They must not be observable
// themselves (instanceof is, by a Proxy), or a test would catch the guard and not the mistake.
export const when = (applies, wrong) => (O) => (applies(O) ? wrong(O) : right(O));
export const fastPath = (applies, wrong) =>
  when((O) => isObject(O) && !isProxy(O) && !isModuleNamespaceObject(O) && applies(O), wrong);
export const isOrdinary = (O) =>
  typeof O === "object" &&
  !(isArray(O) || isTypedArray(O) || isArgumentsObject(O) || types.isStringObject(O));
export const isLarge = (O) => ownKeys(O).length > 1000;

/** A row for each entry of `members`, whose name takes the place of the % in `title`. */
export const rows = (title, members, wrong) =>
  fromEntries(entries(members).map(([name, member]) => [title.replace("%", name), wrong(member)]));

/**
 * An engine sees what its built-ins do. A row gets the same view from a `setUp` that replaces one:
 * `watcher` takes a function that makes the call, its arguments, and its this value.
 */
export const watching = (holder, name, watcher, row) =>
  Object.assign(row, {
    setUp() {
      const apply = (original, receiver, args) =>
        watcher(() => Reflect.apply(original, receiver, args), args, receiver);
      holder[name] = new Proxy(holder[name], { apply });
    },
  });

/** Keeps an answer for each object, unless `notices` the direction in which it changed. */
const stale = (notices) => {
  const cache = new WeakMap();
  return (O) => {
    const now = { count: right(O), own: ownKeys(O).length };
    const last = cache.get(O) ?? now;
    cache.set(O, now);
    return notices(now.count - last.count, now.own - last.own) ? now.count : last.count;
  };
};

/** For each change to a key, a count that misses it. */
export const staleAfter = {
  "an addition": stale((count, own) => !(count > 0 && own > 0)),
  "a deletion": stale((count, own) => !(count < 0 && own < 0)),
  "a key is hidden": stale((count, own) => !(count < 0 && own === 0)),
  "a key is shown": stale((count, own) => !(count > 0 && own === 0)),
};
