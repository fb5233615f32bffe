import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { locate } from "../../../runner/engines.ts";
import { openSite } from "../../../scripts/lib/open-site.ts";
import { inProject, require } from "../../../scripts/lib/project.ts";

const types = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};
const folder = "/some/deep%20path/";

/** Each path that was asked for and is not a file of the site. */
const strayRequests = [];

const server = http.createServer(({ url }, response) => {
  const file = inProject("out", decodeURI(url.slice(folder.length)));
  const found = url.startsWith(folder) && fs.existsSync(file);
  if (!found) strayRequests.push(url);
  response.writeHead(found ? 200 : 404, { "Content-Type": types[path.extname(file)] ?? "" });
  response.end(found ? fs.readFileSync(file) : "");
});
await once(server.listen(0, "127.0.0.1").unref(), "listening");

export const origin = `http://127.0.0.1:${server.address().port}`;

/** The two ways to open the site. */
export const roots = { http: origin + folder, disk: `${pathToFileURL(inProject("out"))}/` };

/** Describes something once for each browser. `define` gets a tab, which is open while tests run. */
export const inEachBrowser = (title, define) => {
  for (const [engine, kind] of Object.entries({ chromium: "chrome", firefox: "firefox" })) {
    describe(`${title} in ${engine}`, function () {
      this.timeout(600_000);
      let close;
      const errors = [];
      const tab = {
        engine,
        /** Loads a page afresh, even if only its fragment is new. */
        open: async (address, root = roots.http) => {
          await tab.page.goto("about:blank");
          await tab.page.goto(root + address);
        },
        text: (selector) => tab.page.$eval(selector, (element) => element.textContent),
        texts: (selector) =>
          tab.page.$$eval(selector, (all) => all.map((element) => element.textContent)),
        fill: (selector, value) =>
          tab.page.$eval(selector, (field, text) => void (field.value = text), value),
        until: (condition) => tab.page.waitForFunction(condition, { timeout: 0, polling: 50 }),
        idle: () => tab.until(() => document.getElementById("status").textContent !== "Running…"),
        /** What axe-core finds wrong with the page as it is now. */
        violations: async () => {
          await tab.page.evaluate(fs.readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
          return tab.page.evaluate(async () =>
            (await axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          );
        },
      };

      before(async () => {
        const files = new Map([["/", ""]]);
        ({ page: tab.page, close } = await openSite(kind, locate(engine), { files }));
        // An expression's own errors also arrive here.
        tab.page.on("pageerror", (error) => {
          if (/assets\/\w+\.js/.test(error?.stack)) errors.push(error.stack);
        });
      });
      afterEach(() => assert.deepEqual([...errors.splice(0), ...strayRequests.splice(0)], []));
      after(() => close());
      define(tab);
    });
  }
};
