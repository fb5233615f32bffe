// Runs on a patched engine. It edits a few objects at random, and after each edit checks all of them,
// since an edit to one can spoil the count of another that shares its shape. run-random-edits.js
// defines `settings`.
import fc from "fast-check";

class Returns {
  constructor(object) {
    return object;
  }
}
class AddsPrivateNames extends Returns {
  #field = 1;
  #method() {
    return this.#field;
  }
  static isOn = (object) => #method in object;
}

const kinds = [
  () => ({}),
  () => ({ a: 1, b: 2 }),
  () => Object.create(null),
  () => JSON.parse('{"a":1,"0":2,"a":3}'),
  // Dictionaries, of names and of elements.
  () => Object.fromEntries(Array.from({ length: 130 }, (_, i) => [`name${i}`, i])),
  () => Object.assign(Object.create(null), { a: 1, [Symbol()]: 1, [Symbol()]: 2 }),
  () => ({ 100000: 1, 200000: 1 }),
  () => Object.defineProperty({ [2 ** 30]: 1 }, 1, { configurable: true }),
  () => Object.assign(Array(300), { 250: 1 }),
  () => Object.assign([1, 2, 3], { 5000: 1 }),
  () =>
    class {
      static 1() {}
      static get 2() {
        return 1;
      }
    },
  () => [],
  () => [1.5, 2.5],
  // An array that was once sparse keeps the storage that it had then.
  () => Object.assign(Object.assign([1, 2, 3], { 200000: 1 }), { length: 3 }),
  () => [1, 2, 3],
  () => [1, , 3],
  () => /(?<a>b)/.exec("b"),
  () => new Uint8Array(3),
  () => new Float64Array(0),
  () => new DataView(new ArrayBuffer(2)),
  () => new String(""),
  () => new String("abc"),
  () => Function("a", "return arguments")(1, 2, 3),
  () => Function("'use strict'; return arguments")(1, 2, 3),
  // Engines make a function's prototype, and a built-in's methods, on first use.
  () => function () {},
  () => $262.createRealm().global.JSON,
  () => new Error("message"),
  () => new Map([[1, 2]]),
  () => new Proxy({ a: 1 }, {}),
];

/** An engine starts to keep the count of a table of ids once it has had to scan it many times. */
const countOften = (o) => {
  for (let i = 0; i < 100; i++) Object.size(o);
  return o;
};

const values = [1, 1.5, NaN, undefined, "text"];

const table = fc
  .record({
    make: fc.constantFrom(
      () => ({}),
      () => ({ a: 1, [Symbol()]: 1 }),
      () => Object.create(null),
      () => [],
    ),
    from: fc.constantFrom(0, 1, 4, 100_000),
    gap: fc.constantFrom(1, 1, 3),
    value: fc.constantFrom(...values),
  })
  .map(({ make, from, gap, value }) => () => {
    const o = make();
    for (let i = 0; i < 300; i++) o[from + i * gap] = value;
    return countOften(o);
  });

/** In, between and after the ids of a table. */
const id = fc.constantFrom(0, 1, 2, 5, 299, 300, 301, 304, 1000, 5000, 100_001, 100_300);

const indices = [0, 1, 2, 3, 9, 2 ** 31, 2 ** 32 - 1];
const names = ["a", "b", "", "-0", "length", "prototype", "callee", "parse"];
const key = fc.constantFrom(...indices, ...names, Symbol("s"), Symbol.for("s"), Symbol.iterator);
const flags = { enumerable: fc.boolean(), configurable: fc.boolean() };
const descriptor = fc.oneof(
  fc.record({ ...flags, value: fc.nat(1), writable: fc.boolean() }, { requiredKeys: [] }),
  fc.record({ ...flags, get: fc.constant(() => 1) }, { requiredKeys: ["get"] }),
);
const many = Array.from({ length: 20 }, (_, i) => `key${i}`);

// Both have one shape, or compiled code would give up on meeting the second.
const newTotals = () => ({ checks: 0, compiledCalls: 0, edits: 0, compiledEdits: 0 });
const [totals, uncounted] = [newTotals(), newTotals()];

// Functions with the same source would share what an engine has learnt about them.
let compiledFunctions = 0;

/** A function of `o` and `key` that the tier compiles after `warmUp`, and that counts its calls there. */
const inTier = (total, body, warmUp) => {
  const compiled = Function(
    "o",
    "key",
    "totals",
    `totals.${total} += ${settings.isCompiled}; ${body} // ${compiledFunctions++}`,
  );
  for (let i = 0; i < settings.warmUps; i++) warmUp((o, key) => compiled(o, key, uncounted));
  settings.compile(compiled);
  return (o, key) => compiled(o, key, totals);
};

/** Unlike Reflect's methods, an operator runs the tier's own code, made for what `warmOn` gives. */
const withOperator =
  (body, warmOn = () => Object.create(null)) =>
  (o, { key }) => {
    totals.edits++;
    inTier("compiledEdits", body, (edit) => edit(warmOn(o, key), key))(o, key);
  };

/** Makes a hole for a store to fill, and has the engine count it. */
const without = (o, key) => (Reflect.deleteProperty(o, key), Object.size(o), o);

const edits = {
  assign: withOperator("o[key] = 1;"),
  remove: withOperator("delete o[key];"),
  // A key at random is seldom there. The last one is a Symbol, if there is any.
  removeLast: (o) => edits.remove(o, { key: Reflect.ownKeys(o).at(-1) ?? 0 }),
  read: (o, { key }) => o[key],
  set: (o, { key }) => Reflect.set(o, key, 1),
  define: (o, { key, descriptor }) => Reflect.defineProperty(o, key, descriptor),
  delete: (o, { key }) => Reflect.deleteProperty(o, key),
  hide: (o, { key }) => Reflect.defineProperty(o, key, { enumerable: false }),
  show: (o, { key }) => Reflect.defineProperty(o, key, { enumerable: true }),
  // Enough for a shape to be resized, and then compacted.
  grow: (o) => many.forEach((name) => Reflect.set(o, name, 1)),
  shrink: (o) => many.forEach((name) => Reflect.deleteProperty(o, name)),
  arrayMethod: (o, { method }) => Array.isArray(o) && o.length < 20 && [][method].call(o, 1),
  truncate: (o) => Array.isArray(o) && Reflect.set(o, "length", 1),
  setPrototype: (o) => Reflect.setPrototypeOf(o, { inherited: 1 }),
  addPrivateNames: (o) => AddsPrivateNames.isOn(o) || new AddsPrivateNames(o),
  detach: (o) => o.buffer && $262.detachArrayBuffer(o.buffer),
  lock: (o, { level }) => Object[level](o),
};

/** Runs `body` in code that has been made for a like table, which has never been counted. */
const afterTwin = (body) => (o, choices) => {
  const twin = Object.assign(Array.isArray(o) ? [] : Object.create(Object.getPrototypeOf(o)), o);
  withOperator(body, (_, key) => (delete twin[key], twin))(o, choices);
};

// An array method would visit every index below a greater length.
const shortArray = (edit) => (o, choices) =>
  Array.isArray(o) && o.length < 2000 && edit(o, choices);

const tableEdits = {
  countOften,
  store: (o, { key, value }) => Reflect.set(o, key, value),
  storeAfterTwin: afterTwin("o[key] = 1;"),
  storeDoubleAfterTwin: afterTwin("o[key] = 1.5;"),
  // The code has been made for the counted table itself, and its last call fills a hole too.
  refill(o, { key }) {
    totals.edits++;
    inTier("compiledEdits", "o[key] = 1;", (edit) => edit(without(o, key), key))(
      without(o, key),
      key,
    );
  },
  push: shortArray(withOperator("o.push(1);", (o) => o)),
  pushAfterTwin: shortArray(afterTwin("o.push(1);")),
  pop: shortArray(withOperator("o.pop();", (o) => o)),
  shiftAfterTwin: shortArray(afterTwin("o.shift();")),
  rearrange: shortArray((o, { rearrangement: [name, ...args] }) => [][name].apply(o, args)),
  // So many edits with no count between may make the engine stop counting.
  churn(o, { value }) {
    for (let i = 0; i < 3000; i++) {
      if (i % 3) o[i % 401] = value;
      else delete o[i % 401];
    }
  },
  editCopy(o, { key }) {
    const copy = Array.isArray(o) && o.length < 2000 ? o.slice() : { ...o };
    copy[key] = 1;
    if (Object.size(copy) !== Object.keys(copy).length) throw new Error("The copy is miscounted");
  },
};

const allEdits = { ...edits, ...tableEdits };

const stepsOf = (edits, key) =>
  fc.array(
    fc.record({
      edit: fc.constantFrom(...edits),
      // Objects that get the same edits go on sharing a shape.
      targets: fc.subarray([0, 1, 2], { minLength: 1 }),
      key,
      value: fc.constantFrom(...values),
      descriptor,
      method: fc.constantFrom("push", "pop", "shift", "unshift", "splice", "reverse"),
      rearrangement: fc.constantFrom(
        ["fill", 1, 0, 9],
        ["copyWithin", 0, 2, 7],
        ["splice", 1, 3],
        ["splice", 1, 0, 1, 2],
        ["unshift", 1],
        ["reverse"],
        ["sort"],
      ),
      // Whichever comes first may leave a count behind for the other.
      first: fc.constantFrom("size", "isEmpty"),
      level: fc.constantFrom("preventExtensions", "seal", "freeze"),
    }),
    { maxLength: 30, size: "max" },
  );

/** A function whose calls have seen only this object, and often enough for a JIT to notice. */
const specialisedFor = (object, first) => {
  const calls = ["size: Object.size(o)", "isEmpty: Object.isEmpty(o)"];
  if (first === "isEmpty") calls.reverse();
  return inTier("compiledCalls", `return { ${calls} };`, (ask) => ask(object));
};

const agrees = (object, ask) => {
  totals.checks++;
  // Object.keys comes last, because it makes the properties that the engine has put off.
  const { size, isEmpty } = ask(object);
  const { length } = Object.keys(object);
  return size === length && isEmpty === (length === 0);
};

const staysExact = (make, steps) => {
  const objects = [make(), make(), make()];
  return steps.every(({ edit, targets, first, ...choices }) => {
    const ask = specialisedFor(objects[targets[0]], first);
    return targets.every((target) => {
      try {
        allEdits[edit](objects[target], choices);
      } catch (error) {
        // An edit that is refused halfway must leave a right count too.
        if (!["TypeError", "RangeError"].includes(error.name)) throw error;
      }
      settings.afterEdit();
      return objects.every((object) => agrees(object, ask));
    });
  });
};

const check = (kind, steps, numRuns) =>
  fc.assert(fc.property(kind, steps, staysExact), { seed: 1, numRuns });
check(fc.constantFrom(...kinds), stepsOf(Object.keys(edits), key), settings.runs);
// Many of the other edits end the counting, so a table gets its own twice as often.
const onTables = [...Object.keys(allEdits), ...Object.keys(tableEdits)];
const tableKey = fc.oneof({ arbitrary: id, weight: 9 }, key);
check(table, stepsOf(onTables, tableKey), Math.ceil(settings.runs / 4));
print(JSON.stringify(totals));
