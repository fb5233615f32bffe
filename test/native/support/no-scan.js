import assert from "node:assert/strict";
import { countInstructions } from "../../../bench/instructions.ts";

const keys = 30_000;

/** Runs `step` for `n` ids, on tables that `make` makes of them: from 1, from 100,000, with gaps, and two in turn. */
const onIds = (make, step) => `
  var filled = (o, from, gap) => { for (var i = 0; i < n; i++) o[from + i * gap] = 1; return o; };
  for (var [from, gap, count] of [[1, 1, 1], [100000, 1, 1], [1, 3, 1], [1, 1, 2]]) {
    var tables = Array.from({ length: count }, () => ${make});
    for (var i = 0; i < n; i++) {
      for (var t = 0, id = from + i * gap; t < count; t++) { var o = tables[t]; ${step}; }
    }
  }`;

/** Each edits or keeps an object of up to `n` keys, and calls `size` or `isEmpty` about `n` times. */
const loops = {
  "size after each insert and delete, beside a Symbol and a hidden key": `
    for (var keyOf of [(i) => "k" + i, (i) => i * 1009, (i) => i * 400009]) {
      var o = Object.defineProperty({ [Symbol()]: 1 }, "hidden", {});
      for (var i = 0; i < n; i++) (o[keyOf(i)] = 1), size(o);
      for (var i = 0; i < n; i++) delete o[keyOf(i)], size(o);
    }`,
  "isEmpty after each delete of an element, in any order": `
    for (var step of [1, n - 1, 7919]) {
      var o = {};
      for (var i = 0; i < n; i++) o[i] = 1;
      for (var i = 0; i < n; i++) delete o[(i * step) % n], isEmpty(o);
    }`,
  "size after adding each id": onIds("({})", "o[id] = 1, size(o)"),
  "size after deleting each id": onIds("filled({}, from, gap)", "delete o[id], size(o)"),
  "size of a sliding window of ids": onIds(
    "({})",
    "o[id] = 1, i < 8 || delete o[id - 8 * gap], size(o)",
  ),
  "isEmpty of a sliding window of ids": onIds(
    "({})",
    "o[id] = 1, i < 8 || delete o[id - 8 * gap], isEmpty(o)",
  ),
  "size of a frozen table of ids": onIds("Object.freeze(filled({}, from, gap))", "size(o)"),
  "size after each push": `
    for (var o = [], i = 0; i < n; i++) o.push(i), size(o);`,
  "size after adding a name and a Symbol": `
    for (var o = {}, i = 0; i < n; i++) (o["k" + i] = o[Symbol()] = 1), size(o);`,
  "isEmpty of many Symbols, with one name and with none": `
    for (var o = {}, i = 0; i < n; i++) o[Symbol()] = 1;
    o.name = 1;
    for (var i = 0; i < n; i++) isEmpty(o);
    delete o.name;
    for (var i = 0; i < n; i++) isEmpty(o);`,
  "size of a typed array and of a string": `
    for (var o of [new Uint8Array(n), "x".repeat(n)]) for (var i = 0; i < n; i++) size(o);`,
  "size of a packed array, also one that is locked": `
    for (var lock of [Object, Object.preventExtensions, Object.seal, Object.freeze]) {
      var o = lock(JSON.parse("[" + "1,".repeat(n) + "1]"));
      for (var i = 0; i < n; i++) size(o);
    }`,
  "isEmpty of mapped arguments": `
    var o = (function (a) { return arguments; })(...Array(n).fill(1));
    for (var i = 0; i < n; i++) isEmpty(o);`,
};

/** Declares a test for each loop: its calls add far fewer instructions than one scan each would. */
export const itScansNothing = (engine, shell, { except = [] } = {}) =>
  describe("does no work for each key in", () => {
    for (const [name, loop] of Object.entries(loops)) {
      if (except.includes(name)) continue;
      it(name, async () => {
        const cost = (methods) =>
          countInstructions(engine, shell(), [
            "-e",
            `var n = ${keys}, [size, isEmpty] = ${methods}; ${loop}`,
          ]);
        const [withCalls, without] = await Promise.all([
          cost("[Object.size, Object.isEmpty]"),
          cost("[Object.isExtensible, Object.isExtensible]"),
        ]);
        // A scan in each call of even one inner loop would add at least twice this.
        assert.ok(withCalls - without < keys ** 2 / 2, `${withCalls} against ${without}`);
      });
    }
  });
