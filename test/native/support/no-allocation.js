import assert from "node:assert/strict";

const dictionary = "Object.fromEntries(Array.from({ length: 2000 }, (_, i) => ['k' + i, i]))";

/** An expression for each value, and its size. */
const values = {
  "an empty object": ["{}", 0],
  "a small object with a Symbol": ["{ a: 1, b: 2, [Symbol()]: 3 }", 2],
  "a dictionary": [dictionary, 2000],
  "a dictionary with a Symbol": [`Object.assign(${dictionary}, { [Symbol()]: 1 })`, 2000],
  "a dictionary with a hidden key": [`Object.defineProperty(${dictionary}, 'hidden', {})`, 2000],
  "a dictionary after a deletion": [`(o => (delete o.k0, o))(${dictionary})`, 1999],
  "a function": ["Object.assign(function () {}, { a: 1 })", 1],
  "a dense array": ["Object.assign([1, 2], { a: 1 })", 3],
  "an array with a hole": ["[1, , 3]", 2],
  "an array of doubles with a hole": ["[1.5, , NaN]", 2],
  "a sparse array": ["Object.assign([], { 1e9: 1 })", 1],
  "a frozen array": ["Object.freeze([1, 2])", 2],
  "mapped arguments": ["(function (a) { return arguments; })(1, 2)", 2],
  "unmapped arguments": ["(function (...a) { return arguments; })(1, 2)", 2],
  "sparse arguments": ["(function (...a) { delete arguments[0]; return arguments; })(1, 2)", 1],
  "a typed array of 2 ** 28 elements": ["new Uint8Array(2 ** 28)", 268435456],
  "a typed array of 2 ** 32 elements": ["new Uint8Array(2 ** 32)", 4294967296],
  "a String object": ["new String('abc')", 3],
  "a string": ["'abc'", 3],
  "a rope": ["'a'.repeat(10000) + 'b'.repeat(10000)", 20000],
};

/**
 * Declares a test for each value. `measure` gets the source of `value` and of a call on it, and
 * returns whether the call allocates, and its result as text.
 */
export const itAllocatesNothing = (measure, { except = [] } = {}) =>
  describe("allocates nothing to count", () => {
    for (const [name, [value, size]] of Object.entries(values)) {
      if (except.includes(name)) continue;
      it(name, () => {
        assert.deepEqual(measure(value, "Object.size(value)"), [false, `${size}`]);
        assert.deepEqual(measure(value, "Object.isEmpty(value)"), [false, `${size === 0}`]);
      });
    }

    it("where the same measure shows that Object.keys does", () => {
      assert.deepEqual(measure("{}", "Object.keys(value).length"), [true, "0"]);
    });
  });
