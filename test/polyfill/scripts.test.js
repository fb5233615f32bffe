import assert from "node:assert/strict";
import vm from "node:vm";
import { builds } from "../../runner/builds.ts";

for (const build of ["portable", "es5"]) {
  describe(`the ${build} script`, () => {
    const script = builds[build]();

    for (const before of ["var a = 1", "var a = function () {}\n", "var a = 1 // The end"]) {
      it(`can be joined to the end of ${JSON.stringify(before)}`, () => {
        assert.equal(vm.runInNewContext(`${before}${script}Object.size({ a: a })`), 1);
      });
    }

    it("refuses the page's own method, and changes nothing", () => {
      const page = vm.createContext();
      const run = (code) => vm.runInContext(code, page);
      run("Object.size = function (o) { var n = 0; for (var k in o) n++; return n; }");
      assert.throws(() => run(script), /Cannot install Object\.size: it already has another/);
      assert.equal(run('[Object.size(null), "isEmpty" in Object].join()'), "0,false");
    });
  });
}
