import assert from "node:assert/strict";
import { parse } from "yaml";
import { wasNotRun } from "../../runner/core/verdict.ts";
import { readScenarios } from "../../runner/suite.ts";
import { engineOf, knownBug } from "../../site/suite/engine.ts";
import { read } from "../support/files.js";
import { folder, run as runCommand, sizeThat } from "../support/commands.js";
import { delicate, endless, prototypeWalk } from "./support/loops.js";
import { inEachBrowser, roots } from "./support/site.js";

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
  // In Firefox, a run that is still loading frames can abort the next test's navigation.
  const stop = () => tab.page.click("#stop").then(tab.idle);
  const saved = () => tab.page.$eval("a[download]", async ({ href }) => (await fetch(href)).json());
  const totals = async () => (await tab.texts("#results:not([hidden]) dd")).map(Number);
  const totalsOf = ({ tests }) =>
    ["passed", "failed", "expected failure", "skipped"].map(
      (outcome) => tests.filter((test) => test.outcome === outcome).length,
    );

  const hueOf = async (selector) => {
    const colour = await tab.page.$eval(selector, (it) => getComputedStyle(it).color);
    const [red, green] = colour.match(/\d+/g).map(Number);
    return red > green + 40 ? "red" : green > red + 40 ? "green" : "grey";
  };

  beforeEach(() => tab.open("suite.html"));

  it("passes the polyfill on the whole suite, from disk, and saves the command line's JSON", async () => {
    await tab.open("suite.html", roots.disk);
    assert.equal(await run("polyfill"), "");
    assert.deepEqual([await hueOf("#status"), await hueOf("#total-failed")], ["green", "grey"]);
    const [record] = await saved();
    assert.equal(record.tests.length, scenarios.length);
    assert.deepEqual(await totals(), totalsOf(record));

    // Some tests that pass, and each one that does not.
    const files = record.tests
      .filter(({ file, outcome }) => outcome !== "passed" || file.includes("/size/primitive-"))
      .map(({ file }) => file);
    const { status, stdout, stderr } = runCommand(
      "--engine",
      tab.engine,
      "--json=a.json",
      ...files,
    );
    assert.equal(status, 0, stdout + stderr);
    const [expected] = JSON.parse(read(folder, "a.json"));
    const tests = record.tests.filter(({ file }) => files.includes(file));
    // A browser tells a page only its major version.
    const major = (run) => ({ ...run, version: parseInt(run.version) });
    assert.deepEqual(major({ ...record, tests }), major(expected));
    assert.deepEqual(await tab.violations(), []);
  });

  it("fails a wrong pasted polyfill, and shows each message and source as text", async () => {
    const markup = "<img src=stray>";
    const script = `${read("dist/script/object-size.js")}
      var right = Object.isEmpty;
      window.Object.isEmpty = { isEmpty(o) { if (Array.isArray(o)) throw "${markup}"; return right(o); } }.isEmpty;`;
    // No test may run out of time because the machine is busy.
    await start("pasted", script, 500);
    await tab.until(() => document.querySelectorAll("#failed details").length > 2);
    await stop();

    const [record] = await saved();
    const failed = record.tests.filter(({ outcome }) => outcome === "failed");
    assert.deepEqual(await totals(), totalsOf(record));
    assert.ok(failed.some(({ reason }) => reason.includes(markup)));
    const files = [...new Set(failed.map(({ file }) => file))];
    const sources = files.map((file) => scenarios.find((it) => it.file === file).text);
    assert.ok(files.length < failed.length);
    assert.deepEqual(await tab.texts("#failed pre"), sources);
    for (const [index, row] of (await tab.texts("#failed summary")).entries()) {
      const { description } = parse(sources[index].split(/\/\*---|---\*\//)[1]);
      assert.ok(row.startsWith(description.trim()), row);
      for (const { mode, reason } of failed.filter(({ file }) => file === files[index])) {
        assert.ok(row.includes(mode) && row.includes(reason.slice(0, 500)), row);
      }
    }
    assert.equal(await tab.page.$("main img"), null);
    await tab.page.click("summary");
    assert.deepEqual(await tab.violations(), []);
  });

  it("says at once that both methods are missing, and runs no test", async () => {
    for (const choices of [["native"], ["pasted", "Object.sise = () => 0"]]) {
      assert.match(await run(...choices), /Object\.size.*Object\.isEmpty/);
      assert.deepEqual(await totals(), []);
    }
  });

  it("says at once that one method is missing, and tests the other", async () => {
    await start("pasted", "Object.size = () => 0");
    await tab.until(() => !document.getElementById("results").hidden);
    assert.match(await tab.text("#message"), /Object\.isEmpty/);
    await stop();
  });

  it("goes on after a double click", async () => {
    await tab.page.click("#run", { count: 2 });
    await tab.until(
      () =>
        document.getElementById("total-passed").textContent > 2 ||
        document.getElementById("progress").hidden,
    );
    assert.equal(await tab.text("#status"), "Running…");
    await stop();
  });

  it("does nothing at the second click of a double click on Stop", async () => {
    await start("polyfill");
    await tab.page.$eval("#report", (link) => {
      link.onclick = () => !(link.textContent = "Saved");
    });
    await stop();
    // The mouse is where Stop was.
    await tab.page.mouse.down();
    await tab.page.mouse.up();
    assert.equal(await tab.text("#report"), "");
    assert.match(await tab.text("#status"), /^Stopped/);
  });

  describe("does not freeze", () => {
    it("in a loop that only an object of another realm keeps going", async () => {
      await start("pasted", prototypeWalk, 1);
      await tab.page.waitForSelector("#failed summary::-p-text(global-of-new-realm.js)", {
        timeout: 0,
      });
      await stop();
      const [{ tests }] = await saved();
      const { reason } = tests.find(({ file }) => file.endsWith("isEmpty/global-of-new-realm.js"));
      assert.match(reason, /time limit/);
      assert.equal(await tab.page.$eval("#script", ({ value }) => value), prototypeWalk);
    });

    it("in a loop that runs only in a second realm", async () => {
      await start("pasted", "if (parent !== top) for (;;); Object.isEmpty = () => true", 1);
      await tab.until(() => /time limit/.test(document.getElementById("failed").textContent));
      await stop();
    });

    for (const [way, code] of Object.entries(endless)) {
      it(`in ${way}`, async () => {
        assert.match(await run("pasted", `document.title; ${code}`, 1), /time limit/);
      });
    }

    it("and allows a million turns for each second, which bounds a loop's memory", async () => {
      const script = "var count = (top.count = { turns: 0 }); for (;;) count.turns++";
      assert.match(await run("pasted", script, 2), /time limit/);
      assert.ok(await tab.page.evaluate("count.turns > 0 && count.turns <= 2e6"));
    });

    for (const code of [
      "(async () => { for (;;) await 0; })()",
      "(function f() { Promise.resolve().then(f, f); })()",
      "setTimeout(() => { for (;;); })",
    ]) {
      it(`after the script, in ${code}`, async () => {
        assert.match(await run("pasted", `document.title; ${code}`, 1), /does not add|time limit/);
      });
    }
  });

  it("gives a script the meaning that it has without the checks of the time limit", async () => {
    const expected = await tab.page.evaluate((script) => {
      try {
        Function(script.replace("#!", "//"))();
      } catch (list) {
        return list;
      }
    }, delicate);
    assert.match(expected, /^\[true,true,3,true,/);
    assert.equal(await run("pasted", delicate), `The script does not load: ${expected}`);
  });

  it("says to write a method where a function has a prototype", async () => {
    await start("pasted", "Object.isEmpty = function (o) { return Object.keys(o).length === 0 }");
    await tab.until(() => /not-a-constructor/.test(document.getElementById("failed").textContent));
    await stop();
    const rows = await tab.texts("#failed summary");
    for (const file of ["no-prototype-property.js", "not-a-constructor.js"]) {
      assert.match(
        rows.find((it) => it.includes(file)),
        /Write it as a method/,
      );
    }
  });

  it("gives each skip's reason", async () => {
    // Takes a feature away from each test's frame, as an older browser would lack it.
    await tab.page.evaluate(() => {
      const remove = ({ target }) => delete target.contentWindow.WeakRef;
      document.addEventListener("load", remove, { capture: true });
    });
    await start("polyfill");
    await tab.until(() => document.getElementById("total-passed").textContent > 0);
    const skips = scenarios.filter(({ needs }) => needs.includes("WeakRef")).length;
    assert.ok(skips > 0);
    assert.equal((await totals())[3], skips);
    const [line, ...others] = await tab.texts("#skipped summary");
    assert.match(line, new RegExp(`WeakRef.*\\(${skips} tests\\)$`));
    assert.deepEqual(others, []);
    await stop();
  });

  for (const [script, message] of [
    [" ", /script/],
    ["Object.size = function (o) {\n  return 1;", /SyntaxError at line 2[^)]*$/],
    ["Object.size = 1;\n}\n1", /SyntaxError at line 2/],
    ["export const size = 1;", /^This box takes plain JavaScript with no import, export/],
    ['import "object-size/auto";', /^This box takes .* npx esbuild /],
    ["import.meta.url;", /^This box takes .* npx esbuild /],
    ['require("object-size/auto");', /^This box takes .*require.* npx esbuild /],
    ["module.exports = { size() {} };", /^This box takes .* npx esbuild /],
    ["exports.size = () => 0;", /^This box takes .* npx esbuild /],
    ["modules.size = () => 0;", /^The script does not load: ReferenceError/],
    ['<script src="size.js"></script>', /^This box takes plain JavaScript, not HTML/],
    ["Object.size = () => 0;\n</script>", /^This box takes plain JavaScript, not HTML/],
    ["var a = <b />;", /^This box takes plain JavaScript, with no JSX/],
    ['throw new Error("<b>No</b>")', /Error: <b>No<\/b>$/],
  ]) {
    it(`gives a message for the script ${JSON.stringify(script)}`, async () => {
      assert.match(await run("pasted", script), message);
      assert.deepEqual(await totals(), []);
    });
  }

  it("shows a message within a small window, until another choice is made", async () => {
    const viewport = tab.page.viewport();
    await tab.page.setViewport({ width: 360, height: 400 });
    try {
      for (const choices of [["pasted", "a b"], ["native"]]) {
        assert.notEqual(await run(...choices), "");
        const { top, bottom } = await tab.page.$eval("#message", (it) =>
          it.getBoundingClientRect().toJSON(),
        );
        assert.ok(top >= 0 && bottom <= 401, `${top} to ${bottom}`);
      }
      await tab.page.click("[value=polyfill]");
      assert.equal(await tab.text("#message"), "");
    } finally {
      await tab.page.setViewport(viewport);
    }
  });

  it("names the call, what it gave and what was expected, in a result that is red", async () => {
    const script = `Object.size = Object.isEmpty = (o) => {
      if (o.length) throw new RangeError("No");
      return "0";
    };`;
    await start("pasted", script);
    await tab.until(() => /come-and-go/.test(document.getElementById("failed").textContent));
    await stop();
    const rows = (await tab.texts("#failed summary")).join("\n");
    assert.match(rows, /None: Object\.isEmpty\(mapped.*\) returned "0", expected true/);
    assert.match(rows, /: Object\.isEmpty\(args\) threw RangeError: No, expected false/);
    assert.equal(await hueOf("#status"), "red");
    assert.equal(await hueOf("#total-failed"), "red");
  });

  it("gives up on methods that never return, and counts the rest as Stop does", async () => {
    const script = `${sizeThat("for (;;);")} Object.isEmpty = Object.size;`;
    assert.equal(await run("pasted", script, 1), "");
    assert.match(await tab.text("#failed"), /time limit/);
    const [{ tests }] = await saved();
    const notRun = tests.filter(wasNotRun);
    assert.deepEqual(totalsOf({ tests: notRun }), [0, 0, 0, notRun.length]);
    assert.equal(
      await tab.text("#status"),
      `Stopped with 6 failures, and ${notRun.length} tests not run.`,
    );
    const last = (await tab.texts("#skipped summary")).at(-1);
    assert.ok(last.includes(notRun[0].reason) && last.includes(notRun.length), last);
    assert.deepEqual(await totals(), totalsOf({ tests }));
  });

  it("shows failures as they come, and keeps them when stopped from the keyboard", async () => {
    await start("pasted", "Object.size = Object.isEmpty = () => {}");
    await tab.until(() => document.querySelectorAll("#failed details").length > 2);
    assert.match(await tab.text("#done"), new RegExp(`^\\d+ of ${scenarios.length}$`));
    const [, failedSoFar] = await totals();
    for (const key of ["Tab", "Enter"]) await tab.page.keyboard.press(key);
    await tab.idle();
    assert.equal(await tab.page.$("iframe"), null);

    const [{ tests }] = await saved();
    const ran = tests.filter((it) => !wasNotRun(it));
    assert.equal(tests.length, scenarios.length);
    assert.ok(failedSoFar > 2 && failedSoFar <= ran.length && ran.length < tests.length);
    assert.deepEqual(await totals(), totalsOf({ tests }));
    const [, failed] = totalsOf({ tests });
    assert.equal(failed, totalsOf({ tests: ran })[1]);
    const figures = (await tab.text("#status")).replaceAll(",", "").match(/\d+/g).map(Number);
    assert.deepEqual(figures, [failed, tests.length - ran.length]);
    const savedAs = await tab.page.$eval(".actions button#save:not([hidden])", (button) => {
      let name;
      document.querySelector("a[download]").addEventListener("click", (event) => {
        name = event.target.download;
        event.preventDefault();
      });
      button.click();
      return name;
    });
    assert.equal(savedAs, `object-size-${tab.engine}.json`);
    assert.deepEqual(await tab.violations(), []);

    await start("polyfill");
    await tab.until(() => document.getElementById("total-passed").textContent > 2);
    assert.equal((await totals())[1], 0);
    assert.equal(await tab.page.$("#failed details, #save:not([hidden])"), null);
    await stop();
  });

  it("says which test it waits for, and stops during its endless loop, from disk", async () => {
    await tab.open("suite.html", roots.disk);
    // The page presses Stop itself, since the driver needs several turns of a thread that is busy.
    await tab.page.$eval("#waiting", (note) => {
      const press = () => {
        if (!note.textContent.includes("“")) return;
        window.said = note.textContent;
        setTimeout(() => document.getElementById("stop").click());
      };
      new MutationObserver(press).observe(note, { childList: true });
    });
    await run("pasted", `Object.isEmpty = ${sizeThat("document.title; for (;;);")}`, 600);
    assert.match(await tab.page.evaluate("said"), /“.+”.*600 seconds/);
    assert.match(await tab.text("#status"), /^Stopped with 0 failures/);
    assert.equal(await tab.text("#waiting"), "");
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
    assert.match(knownBug("safari", "size/a.js", list), /A bug\.$/);
    assert.equal(knownBug("safari", "size/b.js", list), "");
    assert.equal(knownBug("browser", "size/a.js", list), "");
  });
});
