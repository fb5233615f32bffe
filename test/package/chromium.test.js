import assert from "node:assert/strict";
import { locate } from "../../runner/engines.ts";
import { openSite } from "../../scripts/lib/open-site.ts";
import { readInstalled } from "./app.js";

// Both run in the page and in the worker, around the script.
const remember = "const globalsBefore = Reflect.ownKeys(self);";
const summarise = `const summary = {
  answers: [Object.size({ a: 1, b: 2 }), Object.isEmpty({})],
  newGlobals: Reflect.ownKeys(self).filter((key) => !globalsBefore.includes(key)),
  evalError: (() => { try { eval("0"); } catch (error) { return error.name; } })(),
};`;
const expected = { answers: [2, true], newGlobals: [], evalError: "EvalError" };

for (const entry of ["object-size/script", "object-size/script-es5"]) {
  describe(`${entry} in Chromium, under a policy without unsafe-eval`, () => {
    let site;
    before(async () => {
      const scripts = ["before", "polyfill", "after"].map(
        (name) => `<script src="/${name}.js"></script>`,
      );
      const files = new Map([
        ["/", `<!doctype html>${scripts.join("")}<ul><li><li></ul>`],
        ["/before.js", remember],
        ["/polyfill.js", readInstalled(entry)],
        ["/after.js", summarise],
        [
          "/worker.js",
          'importScripts("/before.js", "/polyfill.js", "/after.js"); postMessage(summary);',
        ],
      ]);
      const headers = { "Content-Security-Policy": "default-src 'self'" };
      site = await openSite("chrome", locate("chromium"), { files, headers });
    });
    after(() => site?.close());

    it("works in a page and adds no global", async () => {
      assert.deepEqual(await site.page.evaluate("summary"), expected);
    });

    it("works in a Web Worker and adds no global", async () => {
      const inWorker = () =>
        new Promise((resolve, reject) => {
          const worker = new Worker("/worker.js");
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => reject(new Error(message));
        });
      assert.deepEqual(await site.page.evaluate(inWorker), expected);
    });

    it("counts the items of a FileList and a NodeList", async () => {
      const count = () => {
        const transfer = new DataTransfer();
        const wasEmpty = Object.isEmpty(transfer.files);
        transfer.items.add(new File([], "a.txt"));
        const [items, none] = ["li", "table"].map((name) => document.querySelectorAll(name));
        return [wasEmpty, Object.size(transfer.files), Object.size(items), Object.isEmpty(none)];
      };
      assert.deepEqual(await site.page.evaluate(count), [true, 1, 2, true]);
    });
  });
}
