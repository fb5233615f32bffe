import * as toolkit from "es-toolkit/compat";
// @ts-expect-error: this part of jQuery, which needs no document, has no types.
import { jQuery } from "jquery/src/core.js";
import lodash from "lodash";
import * as ramda from "ramda";
import underscore from "underscore";
import { methods, rivalsWith, type Answers } from "../../scripts/comparison/compared.ts";
import { tooLong } from "./inspect.ts";
import { noteCounted } from "./subject.ts";

const { apply } = Reflect;
const { size: ourSize, isEmpty: ourIsEmpty } = Object as ObjectConstructor & Answers;

/** A call to one of these chooses the value to explain. The last is jQuery's `isEmpty`. */
const counters = [...methods, "keys", "isEmptyObject"];

/** Makes functions that count or list keys note their argument, and refuse one that is too long. */
const watchCalls = (owner: any, title: string, names: readonly string[]): any => {
  for (const name of names) {
    const counts = counters.includes(name);
    const onCall = (real: Function, self: unknown, args: unknown[]): unknown => {
      const listsNone = real === ourIsEmpty || (real === ourSize && typeof args[0] === "string");
      const excess = !listsNone && tooLong(args[0]);
      if (excess) throw new RangeError(`${excess}, so it is not measured.`);
      try {
        return apply(real, self, args);
      } finally {
        // Afterwards, since the function may call another that is watched.
        if (counts) noteCounted(`${title}.${name}`, args[0]);
      }
    };
    owner[name] = new Proxy(owner[name], Object.setPrototypeOf({ apply: onCall }, null));
  }
  return owner;
};

// With a prototype, a `size` that the code gives to Object.prototype would pass for jQuery's.
export const rivals = rivalsWith(jQuery).map((rival) => Object.setPrototypeOf(rival, null));

const listers = ["keys", "values", "entries", "getOwnPropertyNames", "getOwnPropertySymbols"];
const { size, isEmpty } = watchCalls(Object, "Object", [...methods, ...listers]);
watchCalls(Reflect, "Reflect", ["ownKeys"]);

// The methods are already installed, so each of our entries has only to hand them over.
const entry = { size, isEmpty };
const modules: Record<string, unknown> = {
  __proto__: null,
  "object-size": entry,
  "object-size/implementation": entry,
  "object-size/auto": {},
  "object-size/shim": () => entry,
  "object-size/polyfill": () => entry,
  "es-toolkit/compat": watchCalls({ ...toolkit }, "toolkit", methods),
  jquery: watchCalls(jQuery, "$", ["isEmptyObject"]),
  lodash: watchCalls(lodash, "_", methods),
  "lodash-es": lodash,
  "lodash/isEmpty": lodash.isEmpty,
  "lodash/size": lodash.size,
  ramda: watchCalls({ ...ramda }, "R", ["isEmpty"]),
  underscore: watchCalls(underscore, "_", methods),
};

export const require = (name: string): unknown => {
  if (modules[name]) return modules[name];
  const known = "object-size, lodash, underscore, es-toolkit/compat and ramda";
  throw new Error(`This page cannot load "${name}". It has ${known}.`);
};

// A snippet often leaves out its imports. Its own declarations hide these names.
Object.assign(self, entry, { require, _: lodash, lodash, $: jQuery, jQuery, R: modules["ramda"] });
