import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { JSDOM } from "jsdom";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { inEachBrowser } from "./support/site.js";

const clauses = ["sec-object.isempty", "sec-object.size"];

describe("the draft alone", () => {
  it("is one file, with no build of the package and no dead link", () => {
    const copy = makeScratch();
    for (const it of ["package.json", "docs", "scripts", "site", "spec"]) {
      fs.cpSync(inProject(it), path.join(copy, it), { recursive: true });
    }
    fs.symlinkSync(inProject("node_modules"), path.join(copy, "node_modules"), "junction");
    const args = ["--import=tsx", "site/builder/main.ts", "--spec"];
    execFileSync(process.execPath, args, { cwd: copy });
    assert.deepEqual(fs.readdirSync(path.join(copy, "out")), ["spec.html"]);
    assert.ok(!fs.existsSync(path.join(copy, "dist")));

    const page = pathToFileURL(path.join(copy, "out/spec.html"));
    const links = JSDOM.fragment(fs.readFileSync(page, "utf8")).querySelectorAll("a[href]");
    const local = [...links]
      .map((it) => it.getAttribute("href"))
      .filter((it) => !/^(#|https:)/.test(it));
    assert.notDeepEqual(local, []);
    for (const link of local) assert.ok(fs.existsSync(new URL(link, page)), link);
  });
});

inEachBrowser("the draft", (tab) => {
  const search = async (text) => {
    // Firefox restores the last search.
    await tab.fill("#menu-search-box", "");
    await tab.page.type("#menu-search-box", text);
  };

  it("marks each algorithm as the current clause", async () => {
    for (const height of [600, 1200]) {
      await tab.page.setViewport({ width: 1280, height });
      await tab.open("spec.html");
      for (const id of clauses) {
        await tab.page.$eval(`#menu-toc [href="#${id}"]`, (link) => link.click());
        await tab.page.waitForSelector(`.revealed-leaf > [href="#${id}"]`);
      }
    }
  });

  it("offers Permalink and Pin for each algorithm", async () => {
    await tab.page.setViewport({ width: 1280, height: 800 });
    for (const id of clauses) {
      await tab.open(`spec.html#${id}`);
      await tab.page.hover(`[id="${id}"] h1`);
      await tab.page.waitForSelector(`.toolbox [href="#${id}"]`, { visible: true });
      await tab.page.click(".toolbox a:nth-child(2)");
      await tab.page.waitForSelector(`#menu-pins-list [href="#${id}"]`);
    }
  });

  it("opens Permalink and Pin over the top bar, for each heading that a link leads to", async () => {
    for (const width of [1280, 390]) {
      await tab.page.setViewport({ width, height: 800 });
      await tab.open("spec.html");
      for (const id of await tab.page.$$eval("emu-intro, emu-clause", (all) =>
        all.map((it) => it.id),
      )) {
        await tab.page.evaluate((hash) => void (location.hash = hash), id);
        await tab.page.hover(`[id="${id}"] h1`);
        await tab.page.waitForSelector(`.toolbox [href="#${id}"]`, { visible: true });
        assert.ok(await tab.isSeen(".active > .toolbox"), `${id} at ${width}`);
      }
    }
  });

  it("says when a search finds nothing", async () => {
    await tab.page.setViewport({ width: 1280, height: 800 });
    await tab.open("spec.html");
    await search("zzz");
    await tab.page.waitForSelector("#menu-search-results.no-results", { visible: true });
  });

  describe("on a phone", () => {
    before(() => tab.page.setViewport({ width: 390, height: 720 }));

    it("has its title as its largest heading", async () => {
      await tab.open("spec.html");
      const [title] = await tab.styles("h1.title", "fontSize");
      const others = await tab.styles("#spec-container h1:not(.title)", "fontSize");
      assert.ok(parseFloat(title) > Math.max(...others.map(parseFloat)));
    });

    it("keeps the menu's button off the heading that a link leads to", async () => {
      for (const id of ["sec-fundamental-objects", ...clauses]) {
        await tab.open(`spec.html#${id}`);
        assert.ok(await tab.isSeen(`[id="${id}"] h1`), id);
        assert.ok(await tab.isSeen("#menu-toggle"));
      }
    });

    it("breaks no variable's name in two", async () => {
      await tab.open("spec.html");
      assert.deepEqual(await tab.broken("emu-alg var", /\w+/), []);
    });

    it("closes the menu over a chosen search result", async () => {
      for (const choose of [
        // A locator, because the results are drawn again as the typing ends.
        () => tab.page.locator("#menu-search-results a").click(),
        () => tab.page.keyboard.press("Enter"),
      ]) {
        await tab.open("spec.html");
        await tab.page.click("#menu-toggle");
        await search("Object.isEmpty");
        await tab.page.waitForSelector("#menu-search-results a", { visible: true });
        await choose();
        await tab.page.waitForSelector('[id="sec-object.isempty"]:target');
        await tab.page.waitForSelector("#menu", { hidden: true });
      }
    });
  });
});
