import assert from "node:assert/strict";
import { JSDOM } from "jsdom";
import { specPage } from "../../site/builder/spec-page.ts";

describe("the spec's page", () => {
  // This also runs ecmarkup's strict lint.
  const html = specPage("spec/index.emu").contents;
  const page = JSDOM.fragment(html);

  it("loads nothing from outside itself", () => {
    assert.equal(page.querySelector('link:not([href^="data:"]), [src]'), null);
    assert.deepEqual(html.match(/@import|url\((?!["']?data:).{0,60}/g), null);
  });

  it("does not pass for a work of Ecma's, on screen or in print", () => {
    assert.equal(html.match(/Ecma International|ecma-logo\.\w+/g), null);
  });

  it("marks both clauses as insertions into the Object constructor's properties", () => {
    const clauses = page.querySelectorAll(
      "#sec-properties-of-the-object-constructor > emu-clause:has(> h1 > ins):has(> ins emu-alg)",
    );
    const ids = [...clauses].map(({ id }) => id);
    assert.deepEqual(ids, ["sec-object.isempty", "sec-object.size"]);
  });

  it("links each abstract operation to ECMA-262", () => {
    const algorithms = page.querySelectorAll("emu-alg");
    assert.equal(algorithms.length, 2);
    for (const algorithm of algorithms) {
      const links = [...algorithm.querySelectorAll("a")].map(({ href }) => href);
      assert.ok(links.includes("https://tc39.es/ecma262/#sec-toobject"));
      assert.ok(links.includes("https://tc39.es/ecma262/#sec-enumerableownproperties"));
    }
  });
});
