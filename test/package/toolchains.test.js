import assert from "node:assert/strict";
import { esbuild, toolchains } from "./toolchains.js";

const auto = 'import "object-size/auto";';
const named = 'import { size, isEmpty } from "object-size";';
const use = (size, isEmpty) =>
  `[${size}({ a: 1, b: 2 }), ${isEmpty}({}), ${isEmpty}([1]), ${size}.name, ${isEmpty}.name].join()`;
const answers = "2,true,false,size,isEmpty";

const program = `${auto}\n${named}
  console.log([${use("Object.size", "Object.isEmpty")}, ${use("size", "isEmpty")}].join(" "));`;
const without = 'console.log("");';

describe("the tarball", () => {
  const sizes = {};
  after(() => console.table(sizes));

  for (const [name, run] of Object.entries(toolchains)) {
    it(`works with ${name}`, async () => {
      const { printed, code } = await run(program);
      assert.equal(printed, `${answers} ${answers}`);
      const added = code && Buffer.byteLength(code) - Buffer.byteLength((await run(without)).code);
      if (code) assert.ok(added <= 5000, `It adds ${added} bytes`);
      sizes[name] = { result: "passed", ...(code && { "bytes added": added }) };
    });
  }
});

for (const name of ["esbuild", "Rollup with node-resolve, then terser", "webpack 5", "Vite"]) {
  describe(name, () => {
    const run = toolchains[name];

    it("keeps object-size/script, and the names of its functions", async () => {
      const script = `import "object-size/script"; console.log(${use("Object.size", "Object.isEmpty")});`;
      assert.equal((await run(script)).printed, answers);
    });

    it("keeps nothing of an unused import", async () => {
      assert.doesNotMatch((await run(named + without)).code, /Object|TypeError|ArrayBuffer/);
    });
  });
}

describe("the bundle budgets, minified by esbuild", () => {
  for (const [program, budget] of [
    [`${named} globalThis.both = [size, isEmpty];`, 750],
    [auto, 2100],
  ]) {
    it(`allow ${budget} bytes for ${program}`, () => {
      const bytes = Buffer.byteLength(esbuild(program));
      assert.ok(bytes <= budget, `It is ${bytes} bytes`);
    });
  }
});
