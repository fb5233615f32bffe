// fast-check generates plans, not values: a plan can be built twice, once for each side of a comparison.
import fc from "fast-check";

const symbol = Symbol("key");
const many = (count, name) => Array.from({ length: count }, (_, i) => [name(i), i]);

/** Each makes a value of about `n` keys. */
const bases = {
  nullish: (n) => [null, undefined][n % 2],
  primitive: (n) => [0, NaN, true, 1n, symbol][n % 5],
  string: (n) => "a😀".repeat(n),
  wrapper: (n) => Object("a".repeat(n)),
  dictionary: (n) => Object.fromEntries(many(n, (i) => `k${i}`)),
  ids: (n) => Object.fromEntries(many(n, (i) => i * 9973)),
  array: (n) => Array(n).fill(0),
  holes: (n) => Array(n),
  arguments: (n) =>
    (function () {
      return arguments;
    })(...Array(n)),
  typedArray: (n) => new Uint8Array(new ArrayBuffer(n, { maxByteLength: n })),
  dataView: (n) => new DataView(new ArrayBuffer(n)),
  function: () => function () {},
  map: (n) => new Map(many(n, String)),
  error: () => new Error("message"),
};

const hide = (target, key) => Reflect.defineProperty(target, key, { enumerable: false });
const eachKey = (change) => (target) => Object.keys(target).forEach((key) => change(target, key));
const middleKey = (target) => Object.keys(target).at(Object.keys(target).length >> 1);

/** Each changes the object behind any Proxy. One that the object refuses is a no-op. */
const changes = {
  define: (target, { key, enumerable, configurable }) =>
    Reflect.defineProperty(target, key, { value: 0, enumerable, configurable }),
  defineGetter: (target, { key, enumerable, configurable }, { log }) =>
    Reflect.defineProperty(target, key, {
      get: () => log.push("getter"),
      enumerable,
      configurable,
    }),
  delete: (target, { key }) => Reflect.deleteProperty(target, key),
  deleteMiddle: (target) => Reflect.deleteProperty(target, middleKey(target)),
  deleteAll: eachKey(Reflect.deleteProperty),
  hideMiddle: (target) => hide(target, middleKey(target)),
  hideAll: eachKey(hide),
  showAll: (target) =>
    Reflect.ownKeys(target).forEach((key) =>
      Reflect.defineProperty(target, key, { enumerable: true }),
    ),
  refill: (target) => many(200, (i) => `k${i}`).forEach(([key]) => Reflect.set(target, key, 0)),
  moveToPrototype: (target) => {
    const keys = Object.keys(target);
    Reflect.setPrototypeOf(target, Object.fromEntries(keys.map((key) => [key, 0])));
    keys.forEach((key) => Reflect.deleteProperty(target, key));
  },
  nullPrototype: (target) => Reflect.setPrototypeOf(target, null),
  proxyPrototype: (target, _, { log }) =>
    Reflect.setPrototypeOf(target, spy({ a: 0 }, {}, log).proxy),
  preventExtensions: (target) => Reflect.preventExtensions(target),
  truncate: (target) => Array.isArray(target) && Reflect.set(target, "length", 0),
  shrinkBuffer: (_, __, { buffer }) => buffer?.resizable && buffer.resize(0),
  revoke: (_, __, { revoke }) => revoke?.(),
};

/** What a Proxy does in place of forwarding. Many of these break an invariant on some targets. */
const handlers = {
  honest: {},
  hidesKeys: { ownKeys: (target) => Reflect.ownKeys(target).slice(1) },
  inventsKey: { ownKeys: (target) => [...Reflect.ownKeys(target), "a"] },
  deniesAll: { getOwnPropertyDescriptor: () => undefined },
  showsAll: { getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }) },
  throwsLate: {
    getOwnPropertyDescriptor(target, key) {
      if (["b", "1", "k1", "9973"].includes(key)) throw new RangeError();
      return Reflect.getOwnPropertyDescriptor(target, key);
    },
  },
  deletesAsItGoes: {
    getOwnPropertyDescriptor(target, key) {
      Reflect.deleteProperty(target, "b");
      return Reflect.getOwnPropertyDescriptor(target, key);
    },
  },
};

/** A revocable Proxy that logs every trap, with its key. */
const spy = (target, handler, log) => {
  const get =
    (_, trap) =>
    (...args) => {
      log.push(`${trap} ${String(args[1])}`);
      return (handler[trap] ?? Reflect[trap])(...args);
    };
  return Proxy.revocable(target, new Proxy({}, { get }));
};

const oneOf = (table) => fc.constantFrom(...Object.keys(table));

const step = fc.record({
  change: oneOf(changes),
  key: fc.constantFrom("a", "b", "0", "1", "", "length", "size", "__proto__", "k150", symbol),
  enumerable: fc.boolean(),
  configurable: fc.boolean(),
});

export const plans = fc.record({
  base: oneOf(bases),
  // The larger sizes reach the shortcuts.
  count: fc.oneof({ arbitrary: fc.nat(4), weight: 4 }, fc.integer({ min: 1030, max: 1060 })),
  proxies: fc.oneof(fc.constant([]), fc.array(oneOf(handlers), { maxLength: 2 })),
  steps: fc.array(step, { maxLength: 8 }),
});

/** Builds a plan's value, and records what `ask` shows of it at first and after each step. */
export const observe = ({ base, count, proxies, steps }, ask) => {
  const log = [];
  // The invariant checks of nested proxies take quadratic time.
  const target = bases[base](proxies.length > 1 ? count % 10 : count);
  const isObject = Object(target) === target;
  const { buffer } = ArrayBuffer.isView(target) ? target : {};
  let value = target;
  let revoke;
  for (const name of isObject ? proxies : []) {
    ({ proxy: value, revoke } = spy(value, handlers[name], log));
  }

  const record = () => {
    try {
      log.push({ result: ask(value) });
    } catch (error) {
      log.push({ error: error.constructor });
    }
  };
  record();
  for (const step of isObject ? steps : []) {
    changes[step.change](target, step, { log, buffer, revoke });
    record();
  }
  return log;
};
