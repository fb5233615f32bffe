import assert from "node:assert/strict";
import { addressOf } from "../../site/builder/paths.ts";
import { layOutTable } from "../../site/builder/tables.ts";
import { parseText } from "../../site/builder/text.ts";
import { pages } from "../support/files.js";
import { inEachBrowser } from "./support/site.js";

const manual = pages.map(addressOf);

/** A table as the builder leaves it, whose second column has these cells. */
const tableOf = (cells) => {
  const rows = ["Heading", ...cells].map((cell) => `<tr><td>1<td>${cell}`);
  const text = parseText(`<table>${rows.join("")}</table>`);
  layOutTable(text.querySelector("table"));
  return text;
};

describe("a table's column", () => {
  for (const [cells, isFigures] of [
    [["13,566", "0"], true],
    [["-0.01%", "+2%"], true],
    [["not run", "1.9× slower", "as fast"], true],
    [["under 1 ns"], true],
    [["20.20.2", "2025-04-26"], false],
    [["0, true"], false],
    [["519 of its tests, and most of them on our TypeError"], false],
  ]) {
    it(`${isFigures ? "holds" : "does not hold"} figures with ${cells.join(" | ")}`, () => {
      const marked = tableOf(cells).querySelectorAll(".figure");
      assert.equal(marked.length, isFigures ? cells.length + 1 : 0);
    });
  }
});

inEachBrowser("the manual's look", (tab) => {
  /** What `find` gives on all the pages, each with its address. */
  const onEachPage = async (find) => {
    const found = [];
    for (const address of manual) {
      await tab.open(address);
      found.push(...(await tab.page.evaluate(find)).map((it) => ({ address, ...it })));
    }
    assert.notDeepEqual(found, []);
    return found;
  };
  const atWidth = (width) => before(() => tab.page.setViewport({ width, height: 720 }));

  describe("on a desktop", () => {
    atWidth(1280);

    it("has a title that leads home, with an icon", async () => {
      await tab.open("docs/api.html");
      const icon = await tab.page.$eval("link[rel=icon]", ({ href }) => href);
      assert.ok(
        await tab.page.$eval("#title img", (it, src) => it.src === src && it.naturalWidth, icon),
      );
      await tab.follow("#title");
      assert.equal(await tab.text("#manual [aria-current]"), "Overview");
    });

    it("marks Manual as current on each of its pages, and on no other", async () => {
      for (const address of manual) {
        await tab.open(address);
        assert.deepEqual(await tab.texts("#site [aria-current]"), ["Manual"], address);
      }
      await tab.open("suite.html");
      assert.deepEqual(await tab.texts("#site [aria-current]"), ["Run the suite"]);
    });

    it("links the tarball where the home page speaks of it", async () => {
      await tab.open("index.html");
      const [button, ...inText] = await tab.page.$$eval("p a[download]", (all) =>
        all.map((it) => it.href),
      );
      assert.deepEqual(new Set(inText), new Set([button]));
    });

    it("has a page on the built-ins, which leads to their sources", async () => {
      await tab.open("index.html");
      await tab.follow('#manual [href^="native"]');
      await tab.follow('main table [href*="object-size.c."]');
      assert.equal(await tab.text("h1"), "native/quickjs/object-size.c");
    });

    it("links each heading to itself", async () => {
      await tab.open("index.html");
      const [id] = await tab.page.$$eval("h2", (all) => all.map((it) => it.id));
      await tab.page.click("h2 a");
      await tab.page.waitForSelector(`h2[id="${id}"]:target`);
      assert.equal(await tab.page.$("main :is(h1, h2):not(:has(a))"), null);
    });

    it("copies a block of code, or selects it where the clipboard is refused", async () => {
      await tab.open("index.html");
      const code = await tab.text("pre");
      const press = async (label) => {
        await tab.page.click(".code button");
        await tab.page.waitForSelector(`.code button::-p-text(${label})`);
      };
      await tab.page.evaluate(
        "void (navigator.clipboard.writeText = async (it) => (window.copied = it))",
      );
      await press("Copied");
      assert.equal(await tab.page.evaluate("copied"), code);
      await tab.page.evaluate("void (navigator.clipboard.writeText = () => Promise.reject())");
      await press("Selected");
      assert.equal(await tab.page.evaluate("`${getSelection()}`"), code);
    });

    it("gives inline code a background", async () => {
      await tab.open("index.html");
      const [code] = await tab.styles("p code", "backgroundColor");
      assert.notEqual(code, (await tab.styles("p", "backgroundColor"))[0]);
    });

    it("aligns numbers to the right", async () => {
      await tab.open("index.html");
      const { innerHTML } = tableOf(["13,566", "not run"]);
      await tab.page.$eval("main", (main, html) => void (main.innerHTML = html), innerHTML);
      assert.deepEqual(await tab.styles("td + td", "textAlign"), ["right", "right", "right"]);
    });

    it("ends text, code and whole tables at one right edge", async () => {
      const blocks = await onEachPage(() => {
        const rightOf = (it) => it.getBoundingClientRect().right;
        const edge = rightOf(document.querySelector("main > p"));
        return [...document.querySelectorAll("main :is(pre, thead)")].map((it) => ({
          text: it.textContent,
          gap: edge - rightOf(it),
        }));
      });
      assert.deepEqual(
        blocks.filter(({ gap }) => Math.abs(gap) > 1),
        [],
      );
    });
  });

  describe("on a tablet", () => {
    atWidth(700);

    it("pins the first column of a table that scrolls, and gives it an edge", async () => {
      await tab.open("docs/comparison.html");
      const [scrolled, moved] = await tab.page.$eval(".table", (table) => {
        const leftOf = (it) => it.getBoundingClientRect().left;
        table.scrollLeft = table.scrollWidth;
        return [table.scrollLeft, leftOf(table.querySelector("td")) - leftOf(table)];
      });
      assert.ok(scrolled > 0 && Math.abs(moved) < 1);
      assert.notEqual((await tab.styles("td", "borderRightWidth"))[0], "0px");
    });
  });

  describe("on a phone", () => {
    atWidth(390);

    it("opens with a lead and three buttons", async () => {
      await tab.open("index.html");
      const buttons = await tab.page.$$eval("h1 + .lead + .actions a", (all) =>
        all.map(
          (it) => `${it.textContent} ${it.getAttribute("href").replace(/.+\.tgz/, "tarball")}`,
        ),
      );
      assert.deepEqual(buttons, ["Try it try.html", "Read the spec spec.html", "Download tarball"]);
      assert.ok(await tab.isSeen(".actions"));
    });

    it("folds the menu until it is asked for", async () => {
      await tab.open("docs/api.html");
      assert.ok(await tab.page.$eval("#manual", (it) => it.offsetHeight < 60));
      await tab.page.click("#manual summary");
      await tab.follow('#manual [href="recipes.html"]');
      assert.equal(await tab.text("#manual [aria-current]"), "Recipes");
    });

    it("shows no heading for an empty cell", async () => {
      await tab.open("index.html");
      const { innerHTML } = tableOf(["", "a".repeat(50)]);
      await tab.page.$eval("main", (main, html) => void (main.innerHTML = html), innerHTML);
      const shown = await tab.page.$$eval("td + td", (all) => all.map((it) => it.offsetHeight > 0));
      assert.deepEqual(shown, [true, false, true]);
    });

    it("shows all the cells of each row together, each with its heading", async () => {
      const cells = await onEachPage(() =>
        [...document.querySelectorAll("td + td")].map((cell) => {
          const heading = cell.closest("table").rows[0].cells[cell.cellIndex];
          const hasHeading =
            heading.offsetHeight > 0 || getComputedStyle(cell, "::before").content !== "none";
          const fits =
            cell.getBoundingClientRect().right < innerWidth - 15 &&
            cell.scrollWidth <= cell.clientWidth + 1;
          return { text: cell.textContent, isWhole: hasHeading && fits };
        }),
      );
      assert.deepEqual(
        cells.filter(({ isWhole }) => !isWhole),
        [],
      );
    });
  });

  it("breaks no flag in two, at any width", async () => {
    await tab.open("docs/conformance.html");
    for (let width = 320; width < 700; width += 20) {
      await tab.page.$eval("main", (it, to) => void (it.style.cssText = `width: ${to}px`), width);
      assert.deepEqual(await tab.broken(":not(pre) > code", /--[\w-]+/), []);
    }
  });
});
