// That the benchmark's inputs are what their names say.
import assert from "node:assert/strict";
import { range } from "es-toolkit";
import { commonLoops } from "../../bench/speed/edit-loops.ts";
import { inputs, kinds, orders } from "../../bench/speed/inputs.ts";
import { race } from "../../bench/speed/race.ts";

describe("the benchmark's inputs", () => {
  it("have 32 different lists of up to 7 keys", () => {
    const { make, distinct } = inputs["mixed JSON"]();
    const lists = range(distinct).map((i) => Object.keys(make(i)));
    assert.equal(new Set(lists.map(String)).size, 32);
    assert.equal(Math.max(...lists.map((list) => list.length)), 7);
  });

  it("have as many keys as were asked for, or else constant time would mean nothing", () => {
    const left = { "dictionary, half deleted": 5, "dictionary, all deleted": 0 };
    for (const [name, kind] of Object.entries(kinds)) {
      assert.equal(Object.keys(kind(10).make(0)).length, left[name] ?? 10, name);
    }
  });

  it("have a key that does not count where they say so", () => {
    const named = [
      ...Object.entries(kinds).map(([name, kind]) => [name, kind(10).make(0)]),
      ...Object.entries(commonLoops).map(([name, { make }]) => [name, make(10)[0]]),
    ].filter(([name]) => /Symbol|hidden/.test(name));
    assert.equal(named.length, 10);
    for (const [name, value] of named) {
      const others = Reflect.ownKeys(value).filter((key) => !Object.keys(value).includes(key));
      assert.deepEqual(
        others.map((key) => typeof key),
        [/Symbol/.test(name) ? "symbol" : "string"],
        name,
      );
    }
  });

  it("are shuffled with no regular step", () => {
    const keys = orders.shuffled(range(1000));
    assert.ok(new Set(keys.slice(1).map((key, i) => key - keys[i])).size > 500);
  });
});

describe("a race", () => {
  /** Loops of a `size` that is off by `error`. */
  const loops = (error) => ({
    convert: (value) => value,
    askEach: (values) => values.reduce((sum, it) => sum + Object.keys(it).length + error, 0),
    insert: ([table], keys) =>
      keys.reduce(
        (sum, key) => sum + Object.keys(Object.assign(table, { [key]: 1 })).length + error,
        0,
      ),
  });

  for (const work of [
    { input: "5 keys", call: "repeated" },
    { input: "inserting names", count: 20, call: "in a loop" },
  ]) {
    it(`times only a right answer for ${work.input}`, () => {
      const entrants = { right: loops(0), wrong: loops(1) };
      const { right, wrong } = race("size", { work, entrants: Object.keys(entrants) }, entrants);
      assert.notEqual(right, "wrong answer");
      assert.equal(wrong, "wrong answer");
    });
  }
});
