import assert from "node:assert/strict";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { memoize } from "es-toolkit";
import { JSDOM } from "jsdom";
import { inProject } from "../../scripts/lib/project.ts";
import { addressOf, relink } from "../../site/builder/paths.ts";
import { sourcePage } from "../../site/builder/source-page.ts";
import { bindFigures, parseText } from "../../site/builder/text.ts";
import { filesIn, pages, read } from "../support/files.js";
import { inEachBrowser, roots } from "./support/site.js";

const ownPages = [...pages.map(addressOf), "spec.html", "try.html", "suite.html", "licences.html"];

describe("the site's files", () => {
  const parse = memoize((url) => JSDOM.fragment(fs.readFileSync(url, "utf8")), {
    getCacheKey: String,
  });

  it("are those that its links lead to, and load nothing from outside", () => {
    const found = new Set([`${roots.disk}index.html`]);
    for (const page of found) {
      for (const element of parse(new URL(page)).querySelectorAll("[href], [src]")) {
        const link = element.getAttribute("href") ?? element.getAttribute("src");
        if (link.startsWith(element.matches("a") ? "http" : "data:")) continue;
        const url = new URL(link, page);
        const id = decodeURIComponent(url.hash.slice(1));
        url.hash = "";
        // ecmarkup's own elements have an href too, but are not links.
        if (element.matches("emu-xref")) continue;
        assert.ok(url.href.startsWith(roots.disk) && fs.existsSync(url), `${link} in ${page}`);
        if (id) assert.ok(parse(url).getElementById(id), `${link} in ${page}`);
        if (element.matches("a") && url.href.endsWith(".html")) found.add(url.href);
      }
    }
    const sources = filesIn("out/source").map((file) => `source/${file}`);
    for (const address of [...ownPages, ...sources]) {
      assert.ok(found.has(pathToFileURL(inProject("out", address)).href), address);
    }
  });

  it("hold each code block of the Markdown unchanged, and highlight JavaScript", () => {
    for (const page of pages) {
      const blocks = [...read(page).matchAll(/^```(\w*).*\n([^]*?)\n```$/gm)];
      const shown = [...JSDOM.fragment(read("out", addressOf(page))).querySelectorAll("pre")];
      for (const [, language, code] of blocks) {
        const block = shown.find(({ textContent }) => textContent === code);
        assert.ok(language === "js" ? block?.querySelector("span") : block, `${page}: ${code}`);
      }
    }
  });

  it("carry the licence of each library that they hold", () => {
    const text = JSDOM.fragment(read("out/licences.html")).textContent;
    for (const file of [
      "@babel/parser/LICENSE",
      "lodash/LICENSE",
      "node-inspect-extracted/LICENSE",
      "jquery/LICENSE.txt",
      "es-toolkit/NOTICE",
      "ecmarkup/LICENSE",
    ]) {
      assert.ok(text.includes(read("node_modules", file).replaceAll("\r", "")), file);
    }
  });

  it("highlight the built-ins' sources and patches, in colours that the styles have", () => {
    const files = filesIn("native").filter((file) => /\.(c|cpp|patch)$/.test(file));
    assert.ok(files.some((file) => file.endsWith(".cpp")));
    for (const file of files) {
      const code = JSDOM.fragment(sourcePage(`native/${file}`).contents).querySelector("pre");
      const style = file.endsWith(".patch") ? ".hljs-addition" : ".hljs-keyword";
      assert.equal(code.textContent, read("native", file));
      assert.ok(code.querySelector(style) && read("site/site.css").includes(style), file);
    }
  });

  it("keep a figure on one line with its unit, and leave code alone", () => {
    const text = parseText("<b>1.4 µs</b>, 1,020\nkeys, 3× faster, test262 is <code>1 in o</code>");
    bindFigures(text);
    const expected = "1.4~µs, 1,020~keys, 3×~faster, test262 is 1 in o";
    assert.equal(text.textContent.replaceAll("\u00a0", "~"), expected);
    const main = JSDOM.fragment(read("out/index.html")).querySelector("main");
    assert.match(main.textContent, /\d\u00a0\p{L}/u);
  });

  it("turn a link to the source of a page into a link to the page", () => {
    const text = parseText('<a href="site/try.html#%7B%7D"></a><a href="spec/index.emu"></a>');
    relink(text, "README.md");
    const links = [...text.children].map((it) => it.getAttribute("href"));
    assert.deepEqual(links, ["try.html#%7B%7D", "spec.html"]);
  });

  it("are not written with a broken link", () => {
    const text = JSDOM.fragment('<a href="gone.md#top"></a>');
    assert.throws(() => relink(text, "docs/api.md"), /docs\/api\.md .*gone\.md#top/);
  });
});

inEachBrowser("the manual", (tab) => {
  for (const [way, root] of Object.entries(roots)) {
    it(`leads to the draft and on to the rendered explainer, by ${way}`, async () => {
      await tab.open("index.html", root);
      await tab.follow('#site [href="spec.html"]');
      await tab.follow('emu-intro [href*="explainer"]');
      assert.equal(await tab.text("#manual [aria-current]"), "Explainer");
      const display = await tab.page.$eval("header", (it) => getComputedStyle(it).display);
      assert.equal(display, "flex");
    });

    it(`shows its charts, by ${way}`, async () => {
      await tab.open("docs/performance.html", root);
      const widths = await tab.page.$$eval("img", (all) => all.map((it) => it.naturalWidth));
      assert.ok(widths.length > 0 && widths.every((width) => width > 0));
    });
  }

  it("lets the keyboard skip the navigation", async () => {
    await tab.open("docs/api.html");
    for (const key of ["Tab", "Enter"]) await tab.page.keyboard.press(key);
    await tab.until(() => location.hash === "#main");
    await tab.page.keyboard.press("Tab");
    assert.ok(await tab.page.$("main :focus"));
  });

  // Puppeteer cannot choose a colour scheme in Firefox.
  const looks = [[360, "light"], tab.engine === "chromium" ? [1280, "dark"] : [1280, "light"]];
  for (const [width, value] of looks) {
    it(`fits ${width} pixels, with no accessibility violation, in ${value}`, async () => {
      await tab.page.setViewport({ width, height: 800 });
      if (value === "dark") {
        await tab.page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);
      }
      for (const address of [...ownPages, addressOf("native"), addressOf("LICENSE")]) {
        await tab.open(address);
        assert.deepEqual(await tab.violations(), [], address);
        assert.ok(
          await tab.page.evaluate("document.documentElement.scrollWidth <= innerWidth"),
          address,
        );
      }
    });
  }
});
