import assert from "node:assert/strict";
import { inputs } from "../../scripts/comparison/compared.ts";
import { comparisonTable } from "../../scripts/comparison/comparison.ts";
import { meant, programs, refused, snippets } from "./support/inputs.js";
import { inEachBrowser, origin, roots } from "./support/site.js";

inEachBrowser('"Try it"', (tab) => {
  const rows = (id) =>
    tab.page.$$eval(`#${id} tr`, (all) =>
      all.map(({ cells }) => [...cells].map((cell) => cell.textContent)),
    );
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
    assert.ok((await tab.text("#expression")).includes(await tab.text("#value")));
    assert.equal(await tab.page.evaluate("location.hash"), "");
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
        assert.deepEqual(output.split("\n").slice(0, -1), lines);
        if (typeof end === "string") return assert.deepEqual([result, message], [end, ""]);
        assert.match(message, end);
        assert.equal(result, "");
      });
    }

    it("that cuts off endless output, and keeps the start of it", async () => {
      assert.match(await run("for (let i = 1; ; i++) console.log(i)"), /^Stopped after 5 seconds/);
      assert.match(await tab.text("#output"), /^1\n2\n[^]*\n500\n$/);
      assert.match(await tab.text("#output-note"), /cut off after 500 lines/);
      await counts('console.log("x".repeat(1e7)); [1]', 1);
      assert.match(await tab.text("#output"), /^x{2000}…\n$/);
    });

    it("that stops an endless timer, and says so", async () => {
      await counts("setInterval(() => {}, 100); [1]", 1);
      assert.match(await tab.text("#output-note"), /timer was stopped/);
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
        assert.equal(await tab.text("#value"), value);
      });
    }

    it("and says for which value", async () => {
      for (const [input, origin] of [
        ["const scores = {}; scores.home = 3", "scores is:"],
        ["Object.size({}); Object.keys([])", "The argument of the last call to Object.keys was:"],
        ["[1]", "The result is:"],
        ["console.log([1])", "The last value printed or listed is:"],
      ]) {
        await run(input);
        assert.deepEqual(await tab.texts("#origin, #changed"), [origin, ""]);
      }
    });

    it("as at the call, and says if the value has changed since", async () => {
      for (const [input, size, now] of [
        [
          "const o = {a:1}; const before = Object.size(o); o.b = 2; console.log(before)",
          1,
          "{ a: 1, b: 2 }",
        ],
        ["const o = {}; Object.isEmpty(o); o.a = 1", 0, "{ a: 1 }"],
        ["const o = { a: 1 }; Object.keys(o); delete o.a; o.b = 1", 1, "{ b: 1 }"],
        [
          "let n = 0; Object.size(new Proxy({}, { ownKeys: () => n++ ? 0 : [] }))",
          0,
          "Proxy of {}",
        ],
      ]) {
        await counts(input, size);
        assert.equal((await tab.text("#changed")).split("value now: ")[1], now);
      }
    });

    it("for each js block of the manual, or says what the block needs", async () => {
      for (const code of snippets) {
        let message = /^$/;
        if (/\b(document|localStorage)\./.test(code)) message = /no DOM/;
        if (code.includes('from "mongoose"')) message = /cannot load "mongoose"/;
        if (/^(import .*\n)+$/.test(code)) message = /no value to measure/;
        assert.match(await run(code), message, code);

        const lastLine = code.trimEnd().split("\n").at(-1);
        const claim = /^Object\.(?:size|isEmpty)\([^=]*\); \/\/ => (\w+)$/.exec(lastLine)?.[1];
        if (claim && message.test("")) assert.ok((await answers()).includes(claim), code);
      }
    });

    it("with the polyfill's own error for null", async () => {
      for (const input of ["null", "undefined", "const o = {}; Object.size(null)"]) {
        assert.match(await run(input), input.includes("size") ? /threw TypeError/ : /^$/);
        assert.match((await answers())[0], /^throws TypeError: .*(null|undefined)/);
      }
    });

    it("with a hint for a filled collection or a Promise, and for nothing else", async () => {
      for (const [expression, hint] of [
        ["new Map([[1, 2], [3, 4]])", /Map .* use its size, which is 2\./],
        ["new Set([1])", /Set .* use its size, which is 1\./],
        [
          "const f = new FormData(); f.append('a', 1)",
          /FormData .* \[\.\.\.value\]\.length, which is 1\./,
        ],
        ["Object.isEmpty(new Headers({ a: 1 }))", /Headers .* which is 1\./],
        ["new URLSearchParams('a=1&b=2')", /URLSearchParams .* its size, which is 2\./],
        ["Object.size((async () => [1])())", /Promise .* await/],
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
    it("each own key with its standing, and calls no getter", async () => {
      await counts(
        `Object.defineProperty({ a: -0, get b() { for (;;); }, [Symbol("s")]: {} }, "c", { value: "x" })`,
        2,
      );
      assert.deepEqual(await rows("keys"), [
        ['"a"', "-0", "Yes"],
        ['"b"', "an accessor, not called", "Yes"],
        ['"c"', '"x"', "No: not enumerable"],
        ["Symbol(s)", "an object", "No: the key is a Symbol"],
      ]);
      assert.deepEqual(await tab.texts("#traps li"), []);
    });

    it("the traps that each method ran", async () => {
      await counts('new Proxy({ a: 1 }, { ownKeys: () => ["a", "ghost"] })', 1);
      const traps = [
        "ownKeys() Proxy 1",
        'getOwnPropertyDescriptor("a") Proxy 1, no trap: goes to its target',
        'getOwnPropertyDescriptor("ghost") Proxy 1, no trap: goes to its target',
      ];
      assert.deepEqual(await tab.texts("#traps li"), [...traps, ...traps]);
      assert.equal((await rows("keys"))[1][2], "No: the Proxy lists it, but has no such property");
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
      assert.equal(await tab.text("#traps p"), "And 82 more traps.");
    });

    it("the count and the first few of a million keys", async () => {
      await start("Array(1e6).fill(0)");
      await tab.until(() => document.querySelector("#rivals tr, #message:not(:empty)"));
      assert.deepEqual(await answers(), ["1000000", "false"]);
      assert.equal(
        await tab.text("#key-count"),
        "It has 1,000,001 own keys. Here are the first 10.",
      );
      assert.equal((await rows("keys")).length, 10);
    });

    it("the start of a huge key and value", async () => {
      await counts('{ ["k".repeat(1e7)]: "v".repeat(1e7) }', 1);
      assert.match((await rows("keys"))[0].join(), /^"k{80}…","v{80}…",Yes$/);
    });
  });

  describe("gives a message for", () => {
    for (const [expression, message] of [
      [" \n", /^Type a value/],
      ...refused,
      ['throw new RangeError("no")', /threw RangeError: no$/],
      ["throw null", /threw null$/],
      ["throw Object.create(null)", /threw an object$/],
      ['throw "x".repeat(1e7)', /threw x{500}…$/],
      ["(function f() { f(); })()", /call stack|recursion/],
      ["new Proxy({}, null)", /TypeError/],
      ["Object.size(new Uint8Array(1e8))", /100000000 elements.*not measured/],
      ["[".repeat(5000), /^SyntaxError|could not be read/],
      ["await new Promise(() => {})", /^Stopped after 5 seconds/],
      ["new Proxy({}, { ownKeys() { for (;;); } })", /^Stopped after 5 seconds/],
    ]) {
      it(JSON.stringify(expression.slice(0, 60)), async () => {
        assert.match(await run(expression), message);
        assert.deepEqual(await answers(), []);
        if (message.source.includes("Stopped")) await counts("[1]", 1);
      });
    }

    it("a huge string, after its answers", async () => {
      assert.match(await run('"x".repeat(2e8)'), /only the polyfill is asked/);
      assert.deepEqual(await answers(), ["200000000", "false"]);
    });

    it("a library that never returns, and keeps the answers before it", async () => {
      assert.match(await run("{ get length() { for (;;); } }"), /^Stopped .* lodash/);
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
      assert.equal(await tab.text("#message"), "Stopped.");
      await start("for (;;);");
      await counts("[1, 2]", 2);
    });

    it("free of markup from keys, values and messages", async () => {
      const markup = "<img src=stray><b>x</b>";
      for (const [expression, where] of [
        [`{ "${markup}": 1 }`, "#keys"],
        [`{ a: "${markup}" }`, "#keys"],
        [`{ a: "${markup}" }`, "#value"],
        [`["${markup}"].a = 1`, "#origin"],
        [`console.log("${markup}")`, "#output"],
        [`"${markup}"`, "#result"],
        [`const o = {}; Object.size(o); o.a = "${markup}"`, "#changed"],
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
      assert.equal((await rows("keys"))[0][1], '"null"');
      assert.match(await tab.page.evaluate("location.pathname"), /try\.html$/);
    });

    // After each test, the server checks that it has had no stray request.
    it("from making a request for an expression", async () => {
      const url = JSON.stringify(`${origin}/stray`);
      const request = `const r = new XMLHttpRequest(); r.open("GET", ${url}, false); r.send()`;
      assert.match(await run(request), /^The code threw/);
      assert.match(await run(`importScripts(${url})`), /^The code threw/);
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
        assert.deepEqual(await rows("keys"), [['"a"', "1", "Yes"]]);
        assert.equal(await tab.text("#value"), "Proxy of { a: 1 }");
        assert.equal((await tab.texts("#traps li")).length, 4);
      });
    }
  });

  describe("takes from a link", () => {
    const field = () => tab.page.$eval("#expression", ({ value }) => value);
    const waits = async () => {
      assert.match(await tab.text("#status"), /came in the link/);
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
      assert.match(await tab.text("#message"), /link is damaged/);
      await counts("[1]", 1);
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
