// Plausible mistakes, one to a row. Each test's realm evaluates this file anew, so state is fresh.
import types from "node:util/types";
import { cornerMistakes, searchMistakes } from "./wrong-corners.js";
import { fastPaths } from "./wrong-fast-paths.js";
import { historiesOf } from "./wrong-histories.js";
import { fastPath, isLarge, isObject, isOrdinary, orElse, right, when } from "./wrong-parts.js";
import { stagingMistakesOf } from "./wrong-staging.js";
import { storageMistakes } from "./wrong-storage.js";

const { keys, getOwnPropertyNames: names, hasOwn, getPrototypeOf, defineProperty } = Object;
const { apply, ownKeys, getOwnPropertyDescriptor: describe } = Reflect;
const { isArray } = Array;
const { isArgumentsObject, isModuleNamespaceObject, isProxy, isTypedArray } = types;

const fail = () => keys(null);
const isEnumerable = (O, key) => describe(O, key)?.enumerable === true;
const strings = (O) => ownKeys(O).filter((key) => typeof key === "string");
const forIn = (O, accept = () => true) => {
  let count = 0;
  for (const key in O) if (accept(key)) count++;
  return count;
};

const ordinary = (wrong) => fastPath(isOrdinary, wrong);
const large = (wrong) => fastPath(isLarge, wrong);
const proxy = (wrong) => when(isProxy, wrong);
const type = (name, wrong) => when((O) => typeof O === name, wrong);
const keysWhere = (accept) => ordinary((O) => keys(O).filter((key) => accept(key, O)).length);

const cache = new WeakMap();
const cached = (O) => cache.get(O) ?? cache.set(O, right(O)).get(O);
/** Remembers one key of a large object, and trusts it while `stillThere` says so. */
const witness =
  (stillThere, applies = (O) => !isProxy(O)) =>
  (O) => {
    if (cache.has(O) && stillThere(O, cache.get(O))) return false;
    const list = keys(O);
    if (list.length > 100 && isObject(O) && applies(O)) cache.set(O, list[list.length >> 1]);
    return list.length === 0;
  };
let shared;
/** Right for its first few thousand calls. */
const hot = (wrong) => when(() => (shared = (shared ?? 0) + 1) > 4000, wrong);

// An engine can see inside a Proxy. Here, one row replaces the constructor to do so.
const insideProxy = new WeakMap();
const watchProxies = () => {
  const construct = (Original, [target, handler]) => {
    const made = new Original(target, handler);
    insideProxy.set(made, { target, handler });
    return made;
  };
  globalThis.Proxy = new Proxy(Proxy, { construct });
};

/** Wrong counts. Each is tried as size, and compared with 0 as isEmpty. */
const counts = {
  // The alternatives that people use.
  "generic, in the manner of lodash": (O) =>
    O == null
      ? 0
      : isArray(O)
        ? O.length
        : O instanceof Map || O instanceof Set
          ? O.size
          : right(O),
  "duck-types on length": ordinary((O) => (typeof O.length === "number" ? O.length : right(O))),
  "duck-types on size": ordinary((O) => (typeof O.size === "number" ? O.size : right(O))),
  "counts entries": ordinary((O) => Object.entries(O).length),
  "takes null as empty": (O) => right(O === null ? {} : O),
  "takes undefined as empty": (O) => right(O === undefined ? {} : O),
  getOwnPropertyNames: ordinary((O) => names(O).length),
  "Reflect.ownKeys": ordinary((O) => ownKeys(O).length),
  "for…in": ordinary(forIn),
  "for…in with its hasOwnProperty": ordinary((O) => forIn(O, (key) => O.hasOwnProperty(key))),
  "for…in with Object.hasOwn": ordinary((O) => forIn(O, (key) => hasOwn(O, key))),
  "asks a __count__ property": ordinary((O) => (hasOwn(O, "__count__") ? O.__count__ : right(O))),
  "counts the leaves of nested objects": ordinary((O) => {
    const values = keys(O).map((key) => describe(O, key).value);
    return values.reduce((sum, value) => sum + (isObject(value) ? right(value) : 1), 0);
  }),
  "keeps a counter on the object": ordinary((O) => {
    Reflect.defineProperty(O, Symbol.for("count"), { value: right(O), configurable: true });
    return right(O);
  }),
  "takes options": (O, options) => (options?.enumerable === false ? names(O) : keys(O)).length,

  // ToObject.
  "throws for a Number": type("number", fail),
  "throws for a BigInt": type("bigint", fail),
  "throws for a Symbol": type("symbol", fail),
  "throws for every falsy value": (O) => right(O || null),
  "throws a RangeError": when(
    (O) => O == null,
    () => Array(-1),
  ),
  "takes true as filled": type("boolean", Number),
  "takes a Number as filled": type("number", () => 1),
  "takes a String as empty": type("string", () => 0),
  "trims a String": type("string", (O) => O.trim().length),
  "stops at U+0000": type("string", (O) => O.split("\0")[0].length),
  "reads the length of any primitive": type("number", (O) => O.length ?? 0),
  "unwraps a wrapper": fastPath(types.isNumberObject, (O) => right(O.valueOf())),
  "defaults to this": function (O = this) {
    return right(O);
  },
  "needs a this value": function (O) {
    return this === undefined ? fail() : right(O);
  },
  "adds up its arguments": (O, ...rest) => rest.reduce((sum, x) => sum + right(x ?? {}), right(O)),

  // Which properties count.
  "counts enumerable Symbols": ordinary(
    (O) => ownKeys(O).filter((key) => isEnumerable(O, key)).length,
  ),
  "skips undefined values": keysWhere(
    (key, O) => describe(O, key).value !== undefined || !("value" in describe(O, key)),
  ),
  "skips methods": keysWhere((key, O) => typeof describe(O, key).value !== "function"),
  "skips accessors": keysWhere((key, O) => hasOwn(describe(O, key), "value")),
  "skips read-only properties": keysWhere((key, O) => describe(O, key).writable !== false),
  "skips integer keys": keysWhere((key) => !/^\d+$/.test(key)),
  "skips the key 2 ** 32 - 1": keysWhere((key) => key !== "4294967295"),
  "skips the empty key": keysWhere((key) => key !== ""),
  "skips __proto__": keysWhere((key) => key !== "__proto__"),
  "skips keys that look private": keysWhere((key) => !key.startsWith("#")),
  "skips keys that shadow": keysWhere(
    (key, O) => !hasOwn(isProxy(getPrototypeOf(O)) ? {} : (getPrototypeOf(O) ?? {}), key),
  ),
  "skips the constructor of a prototype": keysWhere(
    (key, O) => key !== "constructor" || describe(O, key).value?.prototype !== O,
  ),
  "stops at a non-enumerable key": ordinary((O) => (isEnumerable(O, names(O)[0]) ? right(O) : 0)),
  "needs a prototype": fastPath((O) => getPrototypeOf(O) === null, fail),
  "reads Symbol.toStringTag": ordinary(
    (O) => (hasOwn(O, Symbol.toStringTag) && O[Symbol.toStringTag], right(O)),
  ),
  "counts every key of a frozen object": fastPath(
    Object.isFrozen,
    (O) => (isArray(O) ? keys(O) : names(O)).length,
  ),

  // Exotic objects and internal slots.
  "an array's length": fastPath(isArray, (O) => O.length),
  "an array's elements alone": fastPath(
    isArray,
    (O) => keys(O).filter((key) => /^\d+$/.test(key)).length,
  ),
  "an array's names, less length": fastPath(isArray, (O) => names(O).length - 1),
  "an arguments object's length": fastPath(isArgumentsObject, (O) => O.length),
  "a String object's length": fastPath(types.isStringObject, (O) => O.length),
  "a typed array's elements alone": fastPath(
    isTypedArray,
    (O) => keys(O).filter((key) => /^\d+$/.test(key)).length,
  ),
  "a typed array's length property": fastPath(
    isTypedArray,
    (O) => O.length + keys(O).filter((key) => !/^\d+$/.test(key)).length,
  ),
  "a typed array's whole buffer": fastPath(types.isUint16Array, (O) => O.buffer.byteLength / 2),
  "throws for a detached buffer": fastPath(
    types.isUint8Array,
    (O) => (O.buffer?.resizable === false && O.at(0), right(O)),
  ),
  "throws for a resizable typed array out of bounds": fastPath(
    types.isUint8Array,
    (O) => (O.buffer?.resizable && O.at(0), right(O)),
  ),
  "a DataView's bytes": fastPath(types.isDataView, (O) => O.byteLength),
  "throws for a DataView out of bounds": fastPath(
    types.isDataView,
    (O) => (O.byteLength, right(O)),
  ),
  "an ArrayBuffer's bytes": fastPath(types.isArrayBuffer, (O) => O.byteLength),
  "a Map's entries too": fastPath(types.isMap, (O) => [...O].length + right(O)),
  "a Set's elements too": fastPath(types.isSet, (O) => O.size + right(O)),
  "takes a WeakMap as empty": fastPath(types.isWeakMap, () => 0),
  "a WeakRef's target": fastPath(
    (O) => getPrototypeOf(O) === WeakRef.prototype,
    (O) => right(O.deref()),
  ),
  "takes a Date as filled": fastPath(types.isDate, () => 1),
  "takes a Promise as empty": fastPath(types.isPromise, () => 0),
  "a RegExp's lastIndex": fastPath(types.isRegExp, (O) => names(O).length),
  "an Error's message": fastPath(
    types.isNativeError,
    (O) => right(O) + Number(hasOwn(O, "message")),
  ),
  "takes a function as empty": type("function", (O) => (isProxy(O) ? right(O) : 0)),
  "drains an iterator": fastPath(types.isGeneratorObject, (O) => [...O].length),
  "a namespace's list of exports": when(isModuleNamespaceObject, (O) => strings(O).length),
  "a namespace's tag too": when(isModuleNamespaceObject, (O) => right(O) + 1),
  "skips the default of a namespace": when(
    isModuleNamespaceObject,
    (O) => keys(O).filter((key) => key !== "default").length,
  ),
  "takes another realm's objects as empty": fastPath(
    (O) => isArray(O) && !isProxy(getPrototypeOf(O)) && !(O instanceof Object),
    () => 0,
  ),

  // Proxies.
  "trusts ownKeys alone": proxy((O) => strings(O).length),
  "counts twice": proxy((O) => (right(O), right(O))),
  "inspects Symbols too": proxy(
    (O) => ownKeys(O).filter((key) => isEnumerable(O, key) && typeof key === "string").length,
  ),
  "inspects backwards": proxy(
    (O) =>
      strings(O)
        .reverse()
        .filter((key) => isEnumerable(O, key)).length,
  ),
  "inspects in sorted order": proxy(
    (O) =>
      strings(O)
        .sort()
        .filter((key) => isEnumerable(O, key)).length,
  ),
  "asks has first": proxy(
    (O) => strings(O).filter((key) => key in O && isEnumerable(O, key)).length,
  ),
  "asks for the prototype": proxy((O) => (getPrototypeOf(O), right(O))),
  "asks whether it is extensible": proxy((O) => (Object.isExtensible(O), right(O))),
  "crashes on a missing descriptor": proxy(
    (O) => strings(O).filter((key) => describe(O, key).enumerable).length,
  ),
  "counts a key without a descriptor": proxy(
    (O) => strings(O).filter((key) => describe(O, key)?.enumerable !== false).length,
  ),
  "skips the length of a proxied array": proxy(
    (O) => strings(O).filter((key) => key !== "length" && isEnumerable(O, key)).length,
  ),
  "swallows exceptions": proxy((O) =>
    orElse(
      () => right(O),
      () => 0,
    ),
  ),
  "wraps a thrown primitive": proxy((O) =>
    orElse(
      () => right(O),
      (error) => {
        throw isObject(error) ? error : new Error(error);
      },
    ),
  ),
  "takes a revoked Proxy as empty": proxy((O) =>
    orElse(
      () => (isArray(O), false),
      () => true,
    )
      ? 0
      : right(O),
  ),
  "asks IsArray of a Proxy first": proxy((O) => (isArray(O), right(O))),
  "takes a Proxy whose traps are inherited for one without traps": Object.assign(
    (O) => {
      const { target, handler } = insideProxy.get(O) ?? {};
      return right(handler && !isProxy(handler) && ownKeys(handler).length === 0 ? target : O);
    },
    { setUp: watchProxies },
  ),
  "is not reentrant": (O) => {
    shared = 0;
    for (const key of isProxy(O) ? strings(O) : keys(O))
      if (!isProxy(O) || isEnumerable(O, key)) shared++;
    return shared;
  },

  // Large objects and caches.
  "counts in 8 bits": (O) => right(O) % 2 ** 8,
  "counts in 16 bits": (O) => right(O) % 2 ** 16,
  "a large object's names": large((O) => names(O).length - Number(isArray(O))),
  "a large object's Symbols too": large((O) => right(O) + Object.getOwnPropertySymbols(O).length),
  "a large object's inherited keys too": large((O) => forIn(O)),
  "a large object's values": large((O) => Object.values(O).length),
  "caches every answer": fastPath(() => true, cached),
  "caches large answers": large(cached),
  "caches for a Proxy": proxy(cached),
  "caches for a resizable typed array": fastPath(
    (O) => isTypedArray(O) && O.buffer?.resizable,
    cached,
  ),
  "caches the last answer": (O) =>
    (shared?.O === O && isObject(O) ? shared : (shared = { O, count: right(O) })).count,
  "caches by the list of names": ordinary(
    (O) => ((shared ??= {})[JSON.stringify(names(O))] ??= right(O)),
  ),
  "a large function's names": large((O) => (typeof O === "function" ? names(O).length : right(O))),
  "takes null as empty once it is hot": hot((O) => right(O ?? {})),
  "takes a String as empty once it is hot": hot(type("string", () => 0)),
  "caches for a Proxy once it is hot": hot(proxy(cached)),
  "changes once it is hot": (O) =>
    (shared = (shared ?? 0) + 1) > 10000 ? names(O).length : right(O),

  ...storageMistakes,
  ...cornerMistakes,
  ...Object.assign({}, ...Object.values(historiesOf)),
};

/** Mistakes that only one method can make. */
const only = {
  size: {
    "counts the raw of a template object": fastPath(
      (O) => isArray(O) && hasOwn(O, "raw") && Object.isFrozen(O),
      (O) => names(O).length - 1,
    ),
    "counts code points": type("string", (O) => [...O].length),
    "normalises a String": type("string", (O) => O.normalize().length),
    "stops at 1,000": (O) => Math.min(right(O), 1000),
    "returns -0": (O) => right(O) || -0,
    "returns a BigInt": (O) => BigInt(right(O)),
    "returns a Number object": (O) => Object(right(O)),
    "merges keys that are equal as Numbers": ordinary(
      (O) => new Set(keys(O).map((key) => Number(key) || key)).size,
    ),
    "a large array's length": large((O) => (isArray(O) ? O.length : right(O))),
  },
  isEmpty: {
    "returns 0 or 1": (O) => Number(right(O) === 0),
    "returns undefined for false": (O) => right(O) === 0 || undefined,
    "exits early from a Proxy": (O) =>
      isProxy(O) ? !strings(O).some((key) => isEnumerable(O, key)) : !right(O),
    "exits early from a namespace": (O) =>
      isModuleNamespaceObject(O) ? !strings(O).some((key) => isEnumerable(O, key)) : !right(O),
    "exits early from for…in": (O) => {
      for (const key in O) if (hasOwn(O, key)) return false;
      return !right(O);
    },
    "trusts index 0 of a proxied array": (O) => !(isArray(O) && isEnumerable(O, 0)) && !right(O),
    "trusts a non-enumerable index 0": (O) =>
      !(!isProxy(O) && isArray(O) && hasOwn(O, 0)) && !right(O),
    "trusts an inherited index 0": (O) =>
      !(!isProxy(O) && isArray(O) && !isProxy(getPrototypeOf(O)) && 0 in O && !hasOwn(O, 0)) &&
      !right(O),
    "trusts a remembered key for ever": witness(() => true),
    "trusts a remembered key that is hidden": witness(hasOwn),
    "trusts a remembered key that is inherited": witness((O, key) =>
      hasOwn(O, key) ? isEnumerable(O, key) : key in O,
    ),
    "remembers a key of a Proxy": witness(isEnumerable, () => true),
    ...searchMistakes,
  },
};

/** Right until a program changes a built-in. */
const lateBound = {
  "looks up Object.keys": (O) => Object.keys(O).length,
  "looks up Object": (O) => right(O == null ? O : Object(O)),
  "looks up TypeError": (O) => {
    if (O == null) throw new TypeError();
    return right(O);
  },
  "looks up Array.isArray": (O) => (Array.isArray(O), right(O)),
  "looks up call": (O) => keys.call(null, O).length,
  "looks up the array iterator": (O) => [...keys(O)].length,
  "looks up WeakMap.prototype.get": (O) => cache.get(O) ?? right(O),
  "assigns to an array": (O) => {
    const found = keys(O);
    const list = [];
    for (let i = 0; i < found.length; i++) list[i] = found[i];
    return found.length;
  },
  "builds a descriptor": (O) => (defineProperty({}, "a", { value: 1 }), right(O)),
};

/** Each takes a right method, and gives what is wrong in its property's descriptor. */
const shapes = {
  "is enumerable": () => ({ enumerable: true }),
  "is read-only": () => ({ writable: false }),
  "is non-configurable": () => ({ configurable: false }),
  "has another name": (fn) => ({ value: defineProperty(fn, "name", { value: "e" }) }),
  "has a writable name": (fn) => ({ value: defineProperty(fn, "name", { writable: true }) }),
  "has length 0": (fn) => ({ value: defineProperty(fn, "length", { value: 0 }) }),
  "has a non-configurable length": (fn) => ({
    value: defineProperty(fn, "length", { configurable: false }),
  }),
  "has its name before its length": (fn) => {
    const length = describe(fn, "length");
    delete fn.length;
    return { value: defineProperty(fn, "length", length) };
  },
  "has a prototype property": (fn) => ({ value: defineProperty(fn, "prototype", { value: {} }) }),
  "has a caller property": (fn) => ({ value: defineProperty(fn, "caller", { value: null }) }),
  "is a constructor": (fn) => {
    const bound = function (O) {
      return fn(O);
    }.bind();
    return { value: defineProperty(bound, "name", { value: fn.name }) };
  },
  "is not extensible": (fn) => ({ value: Object.preventExtensions(fn) }),
  "inherits from Object.prototype": (fn) => ({
    value: Object.setPrototypeOf(fn, Object.prototype),
  }),
};

/** The descriptor of a well-formed built-in around `fn`. */
const builtIn = (method, fn) => ({
  value: {
    [method](_O) {
      return apply(fn, this, arguments);
    },
  }[method],
  writable: true,
  enumerable: false,
  configurable: true,
});

const fromCount = (method, count) =>
  builtIn(method, function () {
    const result = apply(count, this, arguments);
    return method === "size" ? result : result === 0;
  });

export const mistakesOf = (method) => keys({ ...counts, ...only[method], ...lateBound, ...shapes });

export const isLateBound = (mistake) => hasOwn(lateBound, mistake);

const allCounts = Object.assign(
  {},
  lateBound,
  fastPaths,
  counts,
  ...Object.values(stagingMistakesOf),
);

const descriptorWith = (method, mistake) => {
  if (hasOwn(only[method], mistake)) return builtIn(method, only[method][mistake]);
  const descriptor = fromCount(method, allCounts[mistake] ?? right);
  return { ...descriptor, ...shapes[mistake]?.(descriptor.value) };
};

/** Installs both methods. They are right, but for the one mistake in the one method. */
export const install = (method, mistake) => {
  for (const name of ["size", "isEmpty"]) {
    defineProperty(Object, name, descriptorWith(name, name === method ? mistake : undefined));
  }
  allCounts[mistake]?.setUp?.();
};
