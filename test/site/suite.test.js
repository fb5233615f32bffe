import assert from "node:assert/strict";
import { readScenarios } from "../../scripts/conformance/suite.ts";
import { engineOf, knownBug } from "../../site/suite/engine.ts";
import { read } from "../support/files.js";
import { folder, run as runCommand, sizeThat } from "../support/runner.js";
import { inEachBrowser, roots } from "../support/site.js";

const scenarios = await readScenarios();

inEachBrowser('"Run the suite"', (tab) => {
  const start = async (subject, script, seconds) => {
    await tab.page.click(`[value=${subject}]`);
    if (script !== undefined) await tab.fill("#script", script);
    if (seconds) await tab.fill("#limit", seconds);
    await tab.page.click("#run");
  };
  /** Resolves to the message. */
  const run = async (...choices) => {
    await start(...choices);
    await tab.idle();
    return tab.text("#message");
  };
  const saved = () => tab.page.$eval("a[download]", async ({ href }) => (await fetch(href)).json());
  const totals = async () => (await tab.texts("#results dd")).map(Number);
  const totalsOf = ({ tests }) =>
    ["passed", "failed", "expected failure", "skipped"].map(
      (outcome) => tests.filter((test) => test.outcome === outcome).length,
    );

  beforeEach(() => tab.open("suite.html"));

  it("gives the polyfill the command line's totals and JSON, from disk", async () => {
    const { status, stdout, stderr } = runCommand("--engine", tab.engine, "--json", "run.json");
    assert.equal(status, 0, stdout + stderr);
    const [expected] = JSON.parse(read(folder, "run.json"));

    await tab.open("suite.html", roots.disk);
    assert.equal(await run("polyfill"), "");
    assert.deepEqual(await totals(), totalsOf(expected));
    // A browser tells a page only its major version.
    const major = (run) => ({ ...run, version: parseInt(run.version) });
    assert.deepEqual((await saved()).map(major), [major(expected)]);
    assert.deepEqual(await tab.violations(), []);
  });

  it("fails a wrong pasted polyfill, and shows each message and source as text", async () => {
    const markup = "<img src=stray>";
    const script = `${read("dist/script/object-size.js")}
      var right = Object.isEmpty;
      window.Object.isEmpty = { isEmpty(o) { if (o === "") throw "${markup}"; return right(o); } }.isEmpty;`;
    assert.equal(await run("pasted", script), "");

    const [record] = await saved();
    const failed = record.tests.filter(({ outcome }) => outcome === "failed");
    assert.deepEqual(await totals(), totalsOf(record));
    assert.ok(failed.every(({ file }) => file.includes("/isEmpty/")));
    assert.ok(failed.some(({ reason }) => reason.includes(markup)));
    assert.deepEqual(
      await tab.texts("summary small"),
      failed.map(({ reason }) => reason),
    );
    assert.deepEqual(
      await tab.texts("details pre"),
      failed.map(({ file }) => scenarios.find((it) => it.file === file).text),
    );
    assert.equal(await tab.page.$("main img"), null);
    await tab.page.click("summary");
    assert.deepEqual(await tab.violations(), []);
  });

  it("fails a browser without the methods, and gives each skip's reason", async () => {
    // Takes a feature away from each test's frame, as an older browser would lack it.
    await tab.page.evaluate(() => {
      const remove = ({ target }) => delete target.contentWindow.WeakRef;
      document.addEventListener("load", remove, { capture: true });
    });
    assert.equal(await run("native"), "");
    const skips = scenarios.filter(({ needs }) => needs.includes("WeakRef")).length;
    assert.ok(skips > 0);
    assert.deepEqual(await totals(), [0, scenarios.length - skips, 0, skips]);
    assert.match(await tab.text("#status"), /This browser has neither method/);
    assert.deepEqual(
      await tab.texts("section:last-child small"),
      Array(skips).fill("The engine lacks WeakRef"),
    );
  });

  for (const [script, message] of [
    [" ", /^Paste a script/],
    ["Object.size = (", /does not load: SyntaxError/],
    ["export const size = 1;", /does not load: SyntaxError.*export/],
    ['throw new Error("<b>No</b>")', /does not load: Error: <b>No<\/b>$/],
    ["window.a = 1; for (;;);", /does not load: Did not finish within the time limit/],
  ]) {
    it(`gives a message for the script ${JSON.stringify(script)}`, async () => {
      assert.match(await run("pasted", script, 3), message);
      assert.deepEqual(await totals(), []);
    });
  }

  it("gives up on methods that never return", async () => {
    const script = `${sizeThat("for (;;);")} Object.isEmpty = Object.size;`;
    assert.equal(await run("pasted", script, 2), "");
    const reasons = new Set(await tab.texts("summary small"));
    assert.ok(reasons.has("Did not finish within the time limit"));
    assert.ok(reasons.has("Not run: 6 tests in a row timed out"));
  });

  it("shows its progress, and stops from the keyboard", async () => {
    await start("polyfill");
    await tab.until(() => document.querySelector("progress").value > 5);
    assert.match(await tab.text("#done"), new RegExp(`^\\d+ of ${scenarios.length}$`));
    await tab.page.keyboard.press("Enter");
    await tab.idle();
    assert.equal(await tab.text("#message"), "Stopped.");
    assert.equal(await tab.page.$("iframe"), null);
  });

  it("stops during an endless loop, from disk", async () => {
    await tab.open("suite.html", roots.disk);
    await start("pasted", `Object.isEmpty = ${sizeThat("for (;;);")}`, 600);
    await new Promise((resolve) => setTimeout(resolve, 4000));
    await tab.page.click("#run");
    await tab.idle();
    assert.equal(await tab.text("#message"), "Stopped.");
  });
});

describe("a browser that the tests cannot start", () => {
  const webkit = "Mozilla/5.0 (iPhone) AppleWebKit/605.1.15 (KHTML, like Gecko)";
  for (const [userAgent, engine, version] of [
    [`${webkit} Version/17.4 Mobile/15E148 Safari/604.1`, "safari", "17.4"],
    [`${webkit} CriOS/124.0 Mobile/15E148 Safari/604.1`, "webkit", "605.1.15"],
    ["", "browser", "unknown"],
  ]) {
    it(`is named ${engine}`, () => assert.deepEqual(engineOf(userAgent), { engine, version }));
  }

  it("is told of JavaScriptCore's listed bugs only if it is WebKit", () => {
    const list = [{ engines: ["jsc"], reason: "A bug.", tests: ["a.js"] }];
    assert.equal(knownBug("safari", "size/a.js", list), "Known in JavaScriptCore: A bug.");
    assert.equal(knownBug("safari", "size/b.js", list), "");
    assert.equal(knownBug("browser", "size/a.js", list), "");
  });
});
