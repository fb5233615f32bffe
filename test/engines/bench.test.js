// That the benchmark runs and checks its answers. No test depends on a time.
import assert from "node:assert/strict";
import { engines } from "../../scripts/bench/engines.ts";
import { measure } from "../../scripts/bench/measure.ts";

describe("the benchmark", () => {
  for (const engine of Object.keys(engines)) {
    it(`times right answers on ${engine}, and no wrong one`, async () => {
      const works = [{ input: "empty array", call: "repeated" }];
      const [{ timings }] = await measure(engine, { method: "size", works });
      const { getOwnPropertyNames, ...right } = timings;
      assert.equal(getOwnPropertyNames, "wrong answer");
      assert.ok("object-size" in right && "Object.keys" in right);
      for (const [name, timing] of Object.entries(right)) assert.ok(timing > 0, name);
    });
  }
});
