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
      // A run of the whole suite can take over ten minutes on a busy machine.
      this.timeout(1_800_000);
      let close;
      const errors = [];
      const tab = {
        engine,
        /** Loads a page as on a first visit, even if only its fragment is new. */
        open: async (address, root = roots.http) => {
          await tab.page.evaluate("sessionStorage.clear()");
          await tab.page.goto("about:blank");
          await tab.page.goto(root + address);
        },
        follow: (selector) => Promise.all([tab.page.waitForNavigation(), tab.page.click(selector)]),
        styles: (selector, name) =>
          tab.page.$$eval(selector, (all, key) => all.map((it) => getComputedStyle(it)[key]), name),
        /** Whether it is on the screen, and nothing covers or clips its two ends. */
        isSeen: (selector) =>
          tab.page.$eval(selector, (element) => {
            const { left, right, top, bottom } = element.getBoundingClientRect();
            const shows = (x, y) => element.contains(document.elementFromPoint(x, y));
            return shows(left + 4, top + 4) && shows(right - 4, bottom - 4);
          }),
        /** The matches, in the text of these elements, that run from one line on to the next. */
        broken: async (selector, { source }) => {
          const words = await tab.page.$$eval(
            selector,
            (all, pattern) =>
              all
                .flatMap((it) => [it, ...it.querySelectorAll("*")])
                .flatMap((it) => [...it.childNodes].filter((node) => node instanceof Text))
                .flatMap((text) =>
                  [...text.data.matchAll(new RegExp(pattern, "g"))].map(({ 0: word, index }) => {
                    const range = new Range();
                    range.setStart(text, index);
                    range.setEnd(text, index + word.length);
                    return {
                      word,
                      lines: [...range.getClientRects()].filter((it) => it.width).length,
                    };
                  }),
                ),
            source,
          );
          assert.notDeepEqual(words, []);
          return words.filter(({ lines }) => lines > 1).map(({ word }) => word);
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
