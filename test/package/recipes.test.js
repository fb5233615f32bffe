// The recipes that need more than `npm test` has.
import assert from "node:assert/strict";
import fs from "node:fs";
import { locate } from "../../runner/engines.ts";
import { openSite } from "../../scripts/lib/open-site.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { claimsIn, examplesIn, run, withAssertions } from "../support/examples.js";
import { app, inApp, readInstalled } from "./app.js";

const recipeFor = (needs) => {
  const recipe = examplesIn("docs/recipes.md", needs);
  assert.ok(claimsIn(recipe) > 0);
  return recipe;
};

describe("the recipes", () => {
  it("for Mongoose give the values that they show", () => {
    const recipe = recipeFor("mongoose");
    fs.symlinkSync(inProject("test/package/node_modules/mongoose"), inApp("node_modules/mongoose"));
    assert.equal(run(`import "object-size/auto";\n${recipe}`, app), claimsIn(recipe));
  });

  it("for Firefox give the values that they show", async () => {
    const recipe = recipeFor("firefox");
    const files = new Map([
      ["/", '<!doctype html><script src="/polyfill.js"></script>'],
      ["/polyfill.js", readInstalled("object-size/script")],
    ]);
    const site = await openSite("firefox", locate("firefox"), { files });
    try {
      const calls = await site.page.evaluate(`(() => {
        const calls = [];
        const assert = { deepEqual: (...call) => calls.push(call) };
        let checked = 0;
        ${withAssertions(recipe)}
        return calls;
      })()`);
      assert.equal(calls.length, claimsIn(recipe));
      for (const call of calls) assert.deepEqual(...call);
    } finally {
      await site.close();
    }
  });
});
