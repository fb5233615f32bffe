import assert from "node:assert/strict";
import { inputs } from "../../scripts/comparison/compared.ts";
import { comparisonTable } from "../../scripts/comparison/comparison.ts";
import {
  explained,
  meant,
  programs,
  refused,
  snippets,
  throwing,
  unexplained,
} from "./support/inputs.js";
import { inEachBrowser, origin, roots } from "./support/site.js";

/** Printed text, without its spacing, its choice of quotes, and those around an index. */
const bare = (text) => text.replace(/\s|'(\d+)'(?=:)/g, "$1").replaceAll('"', "'");
const prints = (actual, expected) =>
  expected.test ? assert.match(actual, expected) : assert.equal(bare(actual), bare(expected));

inEachBrowser('"Try it"', (tab) => {
  const rows = (id) =>
    tab.page.$$eval(`#${id} tr`, (all) =>
      all.map(({ cells }) => [...cells].map((cell) => cell.textContent)),
    );
  const field = () => tab.page.$eval("#expression", ({ value }) => value);
  const answers = () => tab.texts("#answers dd");
  const start = async (expression) => {
    await tab.fill("#expression", expression);
    await tab.page.$eval("#run", (button) => button.click());
  };
  /** Resolves to the message. */
  const run = (expression) =>
    tab.page.evaluate(async (value) => {
      const [field, button, status, message] = ["expression", "run", "status", "message"].map(
        (id) => document.getElementById(id),
      );
      field.value = value;
      button.click();
      await new Promise((done) => new MutationObserver(done).observe(status, { childList: true }));
      return message.textContent;
    }, expression);
  const counts = async (expression, size) => {
    assert.equal(await run(expression), "");
    assert.deepEqual(await answers(), [String(size), String(size === 0)]);
  };

  before(() => tab.open("try.html"));

  it("opens with an example answered, and leaves the address alone", async () => {
    await tab.idle();
    assert.deepEqual(await answers(), ["2", "false"]);
    assert.equal(await tab.text("#expression"), `Object.size(${await tab.text("#value")})`);
    assert.equal(await tab.page.evaluate("location.hash"), "");
  });

  it("has the opening example in its picker", async () => {
    const opening = await tab.text("#expression");
    await run("[]");
    await tab.page.select("#examples", opening);
    await tab.idle();
    assert.deepEqual([await field(), await answers()], [opening, ["2", "false"]]);
  });

  it("grows its box with the text", async () => {
    for (const text of ["a\n".repeat(30), "a ".repeat(1000)]) {
      await tab.fill("#expression", text);
      assert.ok(await tab.page.$eval("#expression", (it) => it.scrollHeight <= it.clientHeight));
    }
  });

  describe("is a console", () => {
    for (const [input, lines, end] of programs) {
      it(`for ${JSON.stringify(input)}`, async () => {
        const message = await run(input);
        const [output, result] = await tab.texts("#output, #result");
        const printed = output.split("\n").slice(0, -1);
        assert.equal(printed.length, lines.length, output);
        lines.forEach((line, index) => prints(printed[index], line));
        if (typeof end === "string") return prints(result + message, end);
        assert.match(message, end);
        assert.equal(result, "");
      });
    }

    for (const [input, thrown, line] of throwing) {
      it(`that gives the line of the error in ${JSON.stringify(input)}`, async () => {
        const message = await run(input);
        assert.ok(message.includes(thrown), message);
        assert.match(message, new RegExp(`line ${line}\\b`));
      });
    }

    it("that prints data of an ordinary size in full", async () => {
      const keyed = (length) => ({ ...Array.from({ length }, (_, index) => index) });
      const deep = Array.from({ length: 20 }).reduce((inner) => ({ inner }), {});
      const rows = Array.from({ length: 300 }, (_, id) => ({ id, tags: [{ a: "b" }] }));
      for (const value of [keyed(11), keyed(500), deep, rows, ["x".repeat(5000)]]) {
        await run(`const value = ${JSON.stringify(value)}; console.log(value); value`);
        for (const text of await tab.texts("#output, #result, #value")) {
          assert.deepEqual(eval(`(${text})`), value);
        }
      }
    });

    for (const value of [
      "Array(1e6).fill(0)",
      "new Uint8Array(1e8)",
      "new Set(Array(1e5).keys())",
      "{ ...Array(5e4).fill(0) }",
      "{ __proto__: null, ...Array(5e4).fill(0) }",
      "'x'.repeat(1e7)",
      "Array(1000).fill(Array(1000).fill('x'.repeat(1e4)))",
      "Array(60).fill().reduce((a) => [a, a], [])",
      "Array(60).fill().reduce((a) => ({ __proto__: null, a, b: a }), {})",
    ]) {
      it(`that cuts ${value}, with a note`, async () => {
        await counts(`console.log({ value: ${value} }); [1]`, 1);
        const output = await tab.text("#output");
        assert.match(output, /\d more|cut/);
        assert.ok(output.includes("value") && output.length < 201_000);
      });
    }

    it("that shows its last line", async () => {
      await run("for (let i = 0; i < 100; i++) console.log(i)");
      assert.ok(await tab.isSeen("#output > :last-child"));
      assert.ok(!(await tab.isSeen("#output > :first-child")));
    });

    it("that shows its last line, even if it was scrolled up after the run before", async () => {
      const program =
        "for (let i = 0; i < 100; i++) console.log(i); Array(500).fill('a'.repeat(99))";
      await run(program);
      await tab.page.$eval(".console", (box) => box.scrollBy(0, -500));
      await tab.page.$eval("#value", (box) => box.scrollBy(0, 500));
      const offsets = () =>
        tab.page.$$eval(".console, #value", (all) => all.map((it) => Math.abs(it.scrollTop)));
      assert.deepEqual(await offsets(), [500, 500]);
      await run(program);
      assert.deepEqual(await offsets(), [0, 0]);
    });

    it("that gives a warning and an error looks of their own", async () => {
      await run("for (const level of ['log', 'warn', 'error']) console[level]('a')");
      assert.equal(new Set(await tab.styles("#output > *", "backgroundColor")).size, 3);
    });

    it("that cuts off endless output, and keeps the start of it", async () => {
      assert.match(await run("for (let i = 1; ; i++) console.log(i)"), /5 seconds/);
      assert.match(await tab.text("#output"), /^1\n2\n[^]*\n1000\n$/);
      assert.notEqual(await tab.text("#output-note"), "");
    });

    it("that stops an endless timer, and says so", async () => {
      await counts("setInterval(() => {}, 100); [1]", 1);
      assert.match(await tab.text("#output-note"), /timer/);
    });
  });

  describe("answers", () => {
    it("as the comparison does, with the same marks, for each of its inputs", async () => {
      const [head, , ...table] = comparisonTable()
        .split("\n")
        .map((line) => line.slice(2, -2).split(" | "));
      const columns = head.slice(1).map((it) => it.replaceAll("`", "").split(" and "));
      const asCell = (parts) => {
        const answered = parts.filter((part) => part !== "no such function");
        const marked = answered.map((it) =>
          it.split(" ")[0].replace(/.+/, it.endsWith(" differs") ? "**$&**" : "$&"),
        );
        return [...new Set(marked)].join(", ");
      };
      for (const [index, input] of inputs.entries()) {
        // The table is made on V8, and SpiderMonkey gives an Error more own properties.
        if (tab.engine === "firefox" && input.includes("Error")) continue;
        await tab.page.select("#examples", input);
        await tab.idle();
        const rivals = await rows("rivals");
        const shown = [["object-size", ...(await answers())], ...rivals];
        assert.deepEqual(shown.map(([name]) => name).sort(), columns.flat().sort());
        for (const [name, ...parts] of shown) {
          const cell = table[index][columns.findIndex((names) => names.includes(name)) + 1];
          const expected = parts.includes("no such function") ? cell.split(", ").at(-1) : cell;
          assert.equal(asCell(parts), expected, `${name} for ${input}`);
        }
      }
    });

    for (const [input, size, value] of meant) {
      it(`${size} for ${JSON.stringify(input)}`, async () => {
        await counts(input, size);
        prints(await tab.text("#value"), value);
      });
    }

    for (const input of unexplained) {
      it(`nothing, with advice and no error, for ${JSON.stringify(input)}`, async () => {
        assert.deepEqual([await run(input), await answers()], ["", []]);
        assert.match(await tab.text("#no-value"), /Call Object\.size/);
      });
    }

    it("for a variable that was declared before an error", async () => {
      assert.match(await run("const a = [1]; missing; const b = {}"), /ReferenceError/);
      assert.deepEqual(await answers(), ["1", "false"]);
    });

    it("and names the variable or the call that the value is from", async () => {
      await run("const scores = {}; scores.home = 3");
      assert.equal(await tab.text("#origin code"), "scores");
      await run("Object.size({}); _.isEmpty([])");
      assert.equal(await tab.text("#origin code"), "_.isEmpty");
    });

    it("for the result as it is printed, and its keys, even if a timer changes it", async () => {
      await counts("const o = { a: 1 }; console.log(o); setTimeout(() => (o.b = 2), 20); o", 2);
      const texts = await tab.texts("#output, #result, #value");
      assert.deepEqual(texts.map(bare).sort(), ["{a:1,b:2}", "{a:1,b:2}", "{a:1}"]);
      assert.deepEqual(await tab.texts("#keys th"), ["'a'", "'b'"]);
    });

    it("for each js block of the manual, or says what the block needs", async () => {
      for (const code of snippets) {
        let message = /^$/;
        if (/\b(document|localStorage)\./.test(code)) message = /no DOM/;
        if (code.includes('from "mongoose"')) message = /cannot load "mongoose"/;
        assert.match(await run(code), message, code);

        const lastLine = code.trimEnd().split("\n").at(-1);
        const claim = /^Object\.(?:size|isEmpty)\([^=]*\); \/\/ => (\w+)$/.exec(lastLine)?.[1];
        if (claim && message.test("")) assert.ok((await answers()).includes(claim), code);
      }
    });

    it("with the polyfill's own error for null", async () => {
      for (const [input, message] of [
        ["null", /^$/],
        ["undefined", /^$/],
        ["const o = {}; Object.size(null)", /TypeError/],
        ["try { Object.size(null) } catch (error) { console.log(error) }", /^$/],
      ]) {
        assert.match(await run(input), message);
        assert.match((await answers())[0], /^throws TypeError: .*(null|undefined)/);
      }
    });

    it("with a hint for what a value holds outside its keys, and for nothing else", async () => {
      for (const [expression, hint] of [
        ["new Map([[1, 2], [3, 4]])", /Map .* size .*2/],
        ["new Set([1])", /Set .* size .*1/],
        ["const f = new FormData(); f.append('a', 1)", /FormData .*length .*1/],
        ["Object.isEmpty(new Headers({ a: 1 }))", /Headers .*length .*1/],
        ["new URLSearchParams('a=1&b=2')", /URLSearchParams .* size .*2/],
        ["Object.size((async () => [1])())", /Promise .* await/],
        ["new Map([[1, 2]]).keys()", /iterator/],
        ["new WeakMap()", /WeakMap/],
        ["new Date()", /Date/],
        ["42", /number/],
        ['"😀"', /UTF-16/],
        ["new Headers()", /^$/],
        ["{ then() {} }", /^$/],
        ["new Map()", /^$/],
        ["{ size: 1, __proto__: Map.prototype }", /^$/],
      ]) {
        await run(expression);
        assert.match(await tab.text("#hint"), hint);
      }
    });

    it("from disk, by keyboard alone", async () => {
      await tab.open("try.html", roots.disk);
      const { keyboard } = tab.page;
      const focused = () => tab.page.evaluate(() => document.activeElement.id);
      for (let presses = 0; presses < 10 && (await focused()) !== "expression"; presses++) {
        await keyboard.press("Tab");
      }
      await tab.page.$eval("#expression", (field) => field.select());
      await keyboard.type("[1, , 3]");
      await keyboard.press("Enter");
      await tab.idle();
      assert.deepEqual(await answers(), ["2", "false"]);
      assert.equal(new URL(await tab.page.evaluate("location.href")).hash, "#%5B1%2C%20%2C%203%5D");
      await tab.open("try.html");
    });
  });

  describe("lists", () => {
    for (const [input, reasons] of explained) {
      it(`what counts in ${JSON.stringify(input)}, and why the rest does not`, async () => {
        assert.equal(await run(input), "");
        const listed = (await rows("keys")).map(([key, , why]) => [key.replaceAll("'", ""), why]);
        assert.deepEqual(listed.map(([key]) => key).sort(), Object.keys(reasons).sort());
        for (const [key, why] of listed) assert.match(why, reasons[key]);
        assert.equal(
          listed.filter(([, why]) => why === "Yes").length,
          Number((await answers())[0]),
        );
      });
    }

    it("each key's value, and calls no getter", async () => {
      await counts("{ a: -0, get b() { delete this.c; }, c: { d: {} } }", 3);
      const values = (await rows("keys")).map(([, value]) => value);
      assert.deepEqual(values, ["-0", "[Getter]", "{ d: {} }"]);
      assert.deepEqual(await tab.texts("#traps li"), []);
    });

    it("the traps that each method ran", async () => {
      await counts('new Proxy({ a: 1 }, { ownKeys: () => ["a", "ghost"] })', 1);
      const traps = [
        "ownKeys()",
        "getOwnPropertyDescriptor('a')",
        "getOwnPropertyDescriptor('ghost')",
      ];
      assert.deepEqual(await tab.texts("#traps li code"), [...traps, ...traps]);
    });

    it("for nested Proxies, the traps that run unwatched and no others", async () => {
      const nested = (spy) => `new Proxy(new Proxy({ a: 1 }, ${spy}), { ownKeys: () => ["a"] })`;
      const unwatched = await tab.page.evaluate(`{
        const seen = [];
        Object.keys(${nested("new Proxy({}, { get: (_, trap) => void seen.push(trap) })")});
        seen;
      }`);
      await counts(nested("{}"), 1);
      const traps = await tab.texts("#traps > :first-child li");
      const inner = traps.filter((it) => it.includes("Proxy 1")).map((it) => it.split("(")[0]);
      assert.deepEqual(inner, unwatched);
      assert.ok(inner.length > 1 && inner.length < traps.length);
    });

    it("the first few of many traps", async () => {
      await counts("new Proxy(Array(100).fill(), {})", 100);
      assert.equal((await tab.texts("#traps li")).length, 40);
      assert.match(await tab.text("#traps p"), /\b82\b/);
    });

    it("the first few of many keys or holes, and how many more there are", async () => {
      for (const [input, size, more] of [
        ["Array(1e4).fill(0)", 1e4, /9,950/],
        ["Array(1e9)", 0, /999,999,950/],
      ]) {
        await start(input);
        await tab.until(() => document.querySelector("#rivals tr, #message:not(:empty)"));
        assert.equal((await answers())[0], String(size));
        const keys = await tab.texts("#keys th");
        assert.ok(keys.length === 52 && keys.includes("'length'"));
        assert.match(keys.at(-1), more);
      }
    });

    it("the start of a huge key and value", async () => {
      await counts('{ ["k".repeat(1e6)]: "v".repeat(1e6) }', 1);
      assert.ok((await rows("keys"))[0].every((cell) => cell.length <= 80));
    });
  });

  describe("gives a message for", () => {
    for (const [expression, message] of [
      [" \n", /./],
      ...refused,
      ['throw "x".repeat(1e7)', /^[^]{50,2200}$/],
      ["(function f() { f(); })()", /call stack|recursion/],
      ["new Proxy({}, null)", /TypeError/],
      ["Object.size(new Uint8Array(1e8))", /100000000 elements/],
      ["[".repeat(5000), /SyntaxError|RangeError|InternalError/],
      ["await new Promise(() => {})", /5 seconds/],
      ["new Proxy({}, { ownKeys() { for (;;); } })", /5 seconds/],
    ]) {
      it(JSON.stringify(expression.slice(0, 60)), async () => {
        assert.match(await run(expression), message);
        assert.deepEqual(await answers(), []);
        if (message.source.includes("seconds")) await counts("[1]", 1);
      });
    }

    it("a huge string, after its answers", async () => {
      assert.match(await run('"x".repeat(2e8)'), /200000000 elements/);
      assert.deepEqual(await answers(), ["200000000", "false"]);
    });

    it("a library that never returns, and keeps the answers before it", async () => {
      assert.match(await run("{ get length() { for (;;); } }"), /lodash/);
      assert.deepEqual(await answers(), ["1", "false"]);
    });
  });

  describe("shows as an answer the error of", () => {
    for (const [expression, error] of [
      ["const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); proxy", /TypeError.*revoked/],
      ['new Proxy({}, { ownKeys() { throw new Error("no"); } })', /^throws Error: no$/],
      ["new Proxy({}, { ownKeys: 1 })", /^throws TypeError/],
      ['new Proxy({}, { ownKeys: () => ["a", "a"] })', /^throws TypeError/],
    ]) {
      it(expression, async () => {
        assert.equal(await run(expression), "");
        assert.match((await answers())[1], error);
      });
    }

    it("a library", async () => {
      await counts('{ get length() { throw new Error("no"); } }', 1);
      assert.equal((await rows("rivals"))[0][1], "throws Error: no differs");
    });
  });

  describe("keeps the page", () => {
    it("usable during an endless loop", async () => {
      await start("for (;;);");
      await tab.page.click("#stop");
      await tab.idle();
      assert.match(await tab.text("#message"), /Stopped/);
      await start("for (;;);");
      await counts("[1, 2]", 2);
    });

    it("from putting another control under a double click on Stop", async () => {
      const places = () => tab.page.$$eval(".actions > *", (all) => all.map((it) => it.offsetLeft));
      await start("await new Promise(() => {})");
      const before = await places();
      await tab.page.click("#stop");
      await tab.idle();
      assert.deepEqual(await places(), before);
    });

    it("free of markup from keys, values and messages", async () => {
      const markup = "<img src=stray><b>x</b>";
      for (const [expression, where] of [
        [`{ "${markup}": 1 }`, "#keys"],
        [`{ a: "${markup}" }`, "#keys"],
        [`{ a: "${markup}" }`, "#value"],
        [`console.log("${markup}")`, "#output"],
        [`"${markup}"`, "#result"],
        [`new Map([["${markup}", 1]])`, "#keys"],
        [`{ [Symbol("${markup}")]: 1 }`, "#keys"],
        [`new Proxy({ "${markup}": 1 }, {})`, "#traps"],
        [`new Proxy({}, { ownKeys() { throw "${markup}"; } })`, "#answers"],
        [`{ get length() { throw "${markup}"; } }`, "#rivals"],
        [`throw "${markup}"`, "#message"],
      ]) {
        await run(expression);
        assert.ok((await tab.text(where)).includes(markup), expression);
        assert.equal(await tab.page.$("main img, main b"), null);
      }
    });

    it("out of an expression's reach", async () => {
      for (const name of ["document", "parent", "top", "localStorage"]) {
        assert.match(await run(`${name}.title = 1`), /ReferenceError/);
      }
      await run(`location.href = "${origin}/stray"`);
      await counts('postMessage({ kind: "end", message: "Forged" }), { a: 1 }', 1);
      await run("({ origin })");
      assert.equal((await rows("keys"))[0][1], "'null'");
      assert.match(await tab.page.evaluate("location.pathname"), /try\.html$/);
    });

    // After each test, the server checks that it has had no stray request.
    it("from making a request for an expression", async () => {
      const url = JSON.stringify(`${origin}/stray`);
      const request = `const r = new XMLHttpRequest(); r.open("GET", ${url}, false); r.send()`;
      assert.match(await run(request), /Error/);
      assert.match(await run(`importScripts(${url})`), /Error/);
      await counts(`[fetch(${url}, { mode: "no-cors" }), import(${url})]`, 2);
    });

    for (const damage of [
      "Object.keys = Object.size = Object.isEmpty = Reflect.ownKeys = () => []",
      "Array.prototype[Symbol.iterator] = Array.prototype.push = Array.prototype.map = null",
      "JSON.stringify = String.prototype.slice = Function.prototype.call = Reflect.apply = null",
      "MessagePort.prototype.postMessage = self.onmessage = self.eval = self.String = null",
      "Object.prototype.get = Object.prototype.value = Object.prototype.size = 1",
    ]) {
      it(`right after ${damage}`, async () => {
        await counts(`${damage}; new Proxy({ a: 1 }, {})`, 1);
        assert.deepEqual((await rows("keys"))[0], ["'a'", "1", "Yes"]);
        assert.equal(await tab.text("#value"), "Proxy({ a: 1 })");
        assert.equal((await tab.texts("#traps li")).length, 4);
      });
    }
  });

  describe("takes from a link", () => {
    const waits = async () => {
      assert.match(await tab.text("#status"), /link/);
      assert.equal(await tab.page.$("iframe"), null);
      assert.deepEqual(await answers(), []);
    };

    it("what it put there, and runs it only when asked", async () => {
      const expression = '({ "%41 #+&é😀": 1,\n b: 2 })';
      await run(expression);
      await tab.open(`try.html${await tab.page.evaluate("location.hash")}`);
      assert.equal(await field(), expression);
      await waits();
      await tab.page.click("#run");
      await tab.idle();
      assert.deepEqual(await answers(), ["2", "false"]);
    });

    it("a new expression when the fragment changes, and does not run it", async () => {
      await counts("[1]", 1);
      await tab.page.evaluate('location.hash = "{a:1}"');
      await tab.until(() => document.getElementById("expression").value === "{a:1}");
      await waits();
    });

    it("half a surrogate pair", async () => {
      await tab.page.evaluate(String.raw`void (expression.value = '"\ud83d"')`);
      await tab.page.click("#run");
      await tab.idle();
      assert.deepEqual(await answers(), ["1", "false"]);
      assert.equal(await tab.page.evaluate("location.hash"), "#%22%5CuD83D%22");
    });

    it("a malformed fragment, with a message", async () => {
      await tab.open("try.html#%7Ba%E0%A4%A");
      assert.match(await tab.text("#message"), /%/);
      await counts("[1]", 1);
    });
  });

  describe("never loses the code", () => {
    const mine = "const mine = { a: 1 }";
    const fieldIs = (text) =>
      tab.page.waitForFunction((it) => expression.value === it, { polling: 50 }, text);
    const pickTwoExamples = async () => {
      await tab.page.focus("#examples");
      for (const key of ["ArrowDown", "ArrowDown"]) await tab.page.keyboard.press(key);
      await tab.idle();
      assert.equal(await tab.page.$eval("#examples", (it) => it.selectedIndex), 2);
      assert.equal(await field(), await tab.page.$eval("#examples", ({ value }) => value));
    };

    beforeEach(async () => {
      await tab.open("try.html");
      await tab.idle();
      await tab.page.focus("#expression");
      await tab.page.$eval("#expression", (it) => it.select());
      await tab.page.keyboard.type(mine);
    });

    it("to an example, after Back, and Forward brings the example again", async () => {
      await pickTwoExamples();
      const example = await field();
      await tab.page.evaluate("history.back()");
      await fieldIs(mine);
      await tab.page.evaluate("history.forward()");
      await fieldIs(example);
    });

    it("to an example, after Undo", async () => {
      await pickTwoExamples();
      await tab.page.focus("#expression");
      await tab.page.evaluate('document.execCommand("undo"), document.execCommand("undo")');
      assert.equal(await field(), mine);
    });

    it("to a reload, whether or not it has been run, and does not run it then", async () => {
      await tab.page.reload();
      assert.equal(await field(), mine);
      await run(mine);
      await tab.page.type("#expression", " ");
      const edited = await field();
      await tab.page.reload();
      assert.deepEqual([await field(), await answers()], [edited, []]);
      assert.notEqual(edited, mine);
    });

    it("to the header's link, from this page or another", async () => {
      await tab.follow('#site [href="try.html"]');
      assert.equal(await field(), mine);
      await run("[1]");
      for (const page of ["index", "try"]) await tab.follow(`#site [href="${page}.html"]`);
      assert.deepEqual([await field(), await answers()], ["[1]", []]);
    });

    it("and lets an edited example be picked again", async () => {
      await pickTwoExamples();
      const example = await field();
      await tab.page.type("#expression", " ");
      // A browser reports no change when the option that is already selected is picked.
      assert.equal(await tab.page.$eval("#examples", ({ value }) => value), "");
      await tab.page.select("#examples", example);
      assert.equal(await field(), example);
    });

    it("to a link that is opened in the same tab", async () => {
      await tab.page.evaluate('location.hash = "[1]"');
      await fieldIs("[1]");
      await tab.page.evaluate("history.back()");
      await fieldIs(mine);
    });
  });

  describe("on a phone", () => {
    const onScreen = (selector) =>
      tab.page.$eval(selector, (element) => {
        const { top, bottom } = element.getBoundingClientRect();
        return top >= 0 && top < bottom && bottom <= innerHeight + 1;
      });

    before(() => tab.page.setViewport({ width: 390, height: 720 }));
    beforeEach(() => tab.open("try.html").then(tab.idle));
    after(() => tab.page.setViewport({ width: 800, height: 600 }));

    it("starts a second line with Enter", async () => {
      await tab.fill("#expression", "");
      await tab.page.type("#expression", "const a = [1]\na");
      assert.equal(await field(), "const a = [1]\na");
      assert.equal(await tab.page.evaluate("location.hash"), "");
    });

    it("keeps the focus in the picker when the keyboard picks an example", async () => {
      const opening = await field();
      await tab.page.focus("#examples");
      for (const key of ["ArrowDown", "ArrowDown"]) await tab.page.keyboard.press(key);
      await tab.idle();
      assert.notEqual(await field(), opening);
      assert.equal(await tab.page.evaluate("document.activeElement.id"), "examples");
    });

    it("has the answers on its first screen", async () => {
      assert.ok(await onScreen("#answers"));
      assert.equal(await tab.page.evaluate("scrollY"), 0);
    });

    it("shows what was printed together with the answers", async () => {
      await run(`${"console.log(1);\n".repeat(40)}Object.size([1])`);
      assert.ok((await tab.isSeen("#output > :last-child")) && (await onScreen("#answers")));
    });

    it("continues a long line of nested data inside its indentation", async () => {
      await run("console.log({ a: { b: 'word '.repeat(15) } })");
      const [first, ...rest] = await tab.page.$$eval("#output span", (lines) => {
        const text = lines.find((it) => it.textContent.includes("word")).firstChild;
        const range = new Range();
        range.setStart(text, text.data.search(/\S/));
        range.setEnd(text, text.data.trimEnd().length);
        return [...range.getClientRects()].map(({ left }) => left);
      });
      assert.ok(rest.length > 0 && rest.every((left) => left > first));
    });

    it("brings the answers or the error into view after a long program", async () => {
      const program = "console.log(1);\n".repeat(40);
      await run(`${program}[1]`);
      assert.ok(await onScreen("#answers"));
      await tab.page.evaluate("scrollTo(0, 0)");
      await run(`${program}missing`);
      assert.ok(await onScreen("#message"));
    });
  });

  it("has no accessibility violation with every part on show", async () => {
    const proxy = "new Proxy({ length: 2, [Symbol()]: 1, hasOwnProperty: 1 }, {})";
    await run(`const o = ${proxy}; console.log(Object.size(o)); o.a = 1`);
    assert.deepEqual(await tab.violations(), []);
    await run("{");
    assert.deepEqual(await tab.violations(), []);
  });
});
