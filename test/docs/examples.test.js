import assert from "node:assert/strict";
import { runInThisContext } from "node:vm";
import { size } from "object-size";
import { claimsIn, examplesIn, run } from "../support/examples.js";
import { pages, read } from "../support/files.js";

describe("the examples", () => {
  for (const page of pages.filter((page) => examplesIn(page))) {
    it(`in ${page} give the values that they show`, () => {
      // test/package/recipes.test.js runs the blocks that name what they need.
      const others = ["mongoose", "firefox"].map((needs) => examplesIn(page, needs)).join("\n");
      assert.equal(run(examplesIn(page)), claimsIn(read(page)) - claimsIn(others));
    });
  }

  it("would fail with a wrong claim", () => {
    assert.throws(() => run("1 + 1; // => 3"), /1 \+ 1/);
    assert.throws(() => run("1 + 1; // throws TypeError"), /Missing expected exception/);
  });

  it("in the first table of docs/api.md have the sizes that it shows", () => {
    const rows = /^\|[^]+?\n\n/m.exec(read("docs/api.md"))[0].trim().split("\n").slice(2);
    assert.ok(rows.length > 0);
    for (const row of rows) {
      const [, inputs, [expected]] = row.split("|").map((cell) => cell.match(/`.+?`/g));
      for (const input of inputs) {
        const count = () => size(runInThisContext(`(${input.slice(1, -1)})`));
        if (expected === "`TypeError`") assert.throws(count, TypeError, input);
        else assert.equal(`\`${count()}\``, expected, input);
      }
    }
  });
});
