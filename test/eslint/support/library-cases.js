// RuleTester's cases for the option that configs.library sets. The tester makes one pass of fixes.
// COUNT stands for the idiom, and IMPORT and REQUIRE for the line that gets `size`.
import { expand, sentAway, withheld } from "./rule-cases.js";

const lines = (code) =>
  code
    .replace("IMPORT", 'import { size } from "object-size";')
    .replace("REQUIRE", 'const { size } = require("object-size");');

export const fixed = ([code, output, errors = 1]) => ({
  code: expand(lines(code)),
  output: expand(lines(output)),
  errors,
});

/** The code keeps its text, and gets a line: above a `^`, with a blank line, or below a `¶`. */
export const gains =
  (line, call = "size(o)") =>
  (code) => {
    const output = code.replace("^", `${line}\n\n`).replace("¶", `\n${line}`);
    return fixed([code.replace(/[\^¶]/, ""), output.replace("COUNT", call)]);
  };
export const renamed = gains('import { size as objectSize } from "object-size";', "objectSize(o)");

/** The fix is only an editor's suggestion. */
const suggested = ({ code, output }) => ({
  code,
  errors: [{ messageId: "size", suggestions: [{ messageId: "import", output }] }],
});

const parsedAs = (sourceType) => (test) => ({ ...test, languageOptions: { sourceType } });
const named = (filename) => (test) => ({ ...test, filename });
export const asLibrary = (invalid) => ({
  valid: [],
  invalid: invalid.map((test) => ({ ...test, options: [{ import: true }] })),
});

/** Files that are modules by their extension. */
const inModules = [
  {
    code: "if (Object.keys(options).length > 0) apply(options);",
    output: 'import { isEmpty } from "object-size";\n\nif (!isEmpty(options)) apply(options);',
    errors: [{ messageId: "isEmpty" }],
  },
  {
    code: "Object.values(o).length;",
    errors: [
      {
        suggestions: [{ messageId: "replace", output: lines("IMPORT\n\nsize(o);") }],
        messageId: "size",
      },
    ],
  },

  // Each fix stands alone, so only one in a pass can change the import.
  ...[
    ["COUNT; COUNT; !COUNT", "IMPORT\n\nsize(o); COUNT; !COUNT", 3],
    ["IMPORT COUNT; COUNT", "IMPORT size(o); size(o)", 2],
    ["!COUNT; IMPORT !COUNT", 'isEmpty(o); import { size, isEmpty } from "object-size"; !COUNT', 2],
  ].map(fixed),

  // An import that is there is used or extended.
  ...[
    [
      "import { size as n } from 'object-size'; COUNT",
      "import { size as n } from 'object-size'; n(o)",
    ],
    [
      "import { 'size' as n } from 'object-size'; COUNT",
      "import { 'size' as n } from 'object-size'; n(o)",
    ],
    ["import * as a from 'object-size'; COUNT", "import * as a from 'object-size'; a.size(o)"],
    ["import a from 'object-size'; COUNT", "import a, { size } from 'object-size'; size(o)"],
    [
      "import { isEmpty, /* a */ } from 'object-size'; COUNT",
      "import { isEmpty, size, /* a */ } from 'object-size'; size(o)",
    ],
    [
      "import { isEmpty as size } from 'object-size'; COUNT",
      "import { isEmpty as size, size as objectSize } from 'object-size'; objectSize(o)",
    ],
    [
      "IMPORT (size) => COUNT",
      'import { size, size as objectSize } from "object-size"; (size) => objectSize(o)',
    ],
  ].map(fixed),
  ...['import * as a from "object-size";¶ (a) => COUNT', 'import "object-size/auto";¶ COUNT'].map(
    gains("IMPORT"),
  ),

  // The name is taken.
  ...[
    'import { size } from "a";¶ COUNT',
    "^const size = COUNT;",
    "^function f({ size }) { return COUNT; }",
    "^function f() { COUNT; { var size } }",
    "^(class size { a = COUNT });",
    "^size(a); COUNT",
    "^size = COUNT;",
    "^() => typeof size; COUNT",
  ].map(renamed),
  gains(
    'import { size as objectSize2 } from "object-size";',
    "objectSize2(o)",
  )("^let size, objectSize = COUNT;"),
  ...["^a.size = { size: COUNT };", '^export { size } from "a"; COUNT'].map(gains("IMPORT")),

  // The import goes below those that open the file, and never below a use.
  ...[
    'import "polyfill";\n\n// About a.\nimport a from "a";¶\n\nCOUNT',
    '#!/usr/bin/env node\n// Copyright A\n"use client";\nimport a from "a";¶\nCOUNT',
    'import {\n  a,\n} from "a"; /* b */ // c¶\n// About the count.\nCOUNT',
    'import a from "a";¶\nCOUNT;\nimport b from "b";',
    'import a from "a";¶\nconst b = require("b");\nCOUNT',
    '^COUNT;\nimport a from "a";',
  ].map(gains("IMPORT")),
  fixed(['import "a"; // b\r\nCOUNT\r\n', 'import "a"; // b\r\nIMPORT\r\nsize(o)\r\n']),

  // Without such imports, the top of the file keeps its meaning, and so does the first statement.
  ...[
    "#!/usr/bin/env node\n^COUNT;",
    "#!/usr/bin/env node\n^// Counts.\nCOUNT;",
    '"use client";\n"use strict";\n^COUNT',
    '// a\n"use strict"; // b\n^COUNT',
    '"use strict";\n/** @license MIT */\n^COUNT',
    "\uFEFF^COUNT;",
    "/** @group unit */\n^test(name, () => COUNT);",
    "/**\n * Tests of a.\n *\n * @group unit\n * @see b\n */\n^const f = () => COUNT;",
    "/* @owner a */\n^// Counts.\nCOUNT;",
    "^/** Counts. @internal */\nexport const f = () => COUNT;",
    "^/**\n * @category Object\n * @param {A} o\n */\nexport const f = (o) => COUNT;",
    "// @flow\n^COUNT;",
    "// @ts-nocheck\n^COUNT;",
    "/** @jsx h */\n^/** Counts. */\nconst f = () => COUNT;",
    "/**\n * @jest-environment jsdom\n * @deprecated\n */\n^COUNT;",
    '/// <reference types="node" />\n^COUNT;',
    "/*! a 1.0 */\n^COUNT;",
    "// Copyright 2020 A\n// All rights reserved.\n^COUNT;",
    "// Copyright 2020 A\n^/** Counts. */\nCOUNT;",
    "// SPDX-License-Identifier: MIT\n^// eslint-disable-next-line no-var\nvar a;\nCOUNT",
    "/* eslint-disable no-var */\n^COUNT;",
    "/* istanbul ignore file */\n^COUNT;",
    "// What this file is for.\n\n^// What f is for,\n// at length.\nconst f = () => COUNT;",
    "^/** @param {License} o */\n\nconst f = (o) => COUNT;",
    "^// @ts-expect-error\n\nCOUNT;",
    "^/** @type {A} */\n/* eslint no-var: 0 */\nvar a = COUNT;",
    "// @ts-ignore\n/// <reference path='a' />\n^COUNT;",
    "^// prettier-ignore\nCOUNT;",
    "^/* @__PURE__ */ f(COUNT);",
  ].map(gains("IMPORT")),
  fixed(["// @flow\r\nCOUNT;\r\n", "// @flow\r\nIMPORT\r\n\r\nsize(o);\r\n"]),

  // It has the quotes and the semicolon of the import above it, or else those of the file.
  ...[
    `import a from 'a'¶\nf("b", "c", COUNT);`,
    "import a from 'a'¶\n;[COUNT].map(a)",
    `^f("it's", 'a', 'b', COUNT)`,
    "'use client'\n^;(() => COUNT)()",
    "^for (let a = 'a'; a < COUNT; );",
  ].map(gains("import { size } from 'object-size'")),
  ...["import a from 'a';¶\nCOUNT", "^function f() { return 'a' + COUNT; }"].map(
    gains("import { size } from 'object-size';"),
  ),
  gains('import { size } from "object-size"')("^f(`'`, COUNT)"),

  // An imported function does not depend on Object.size.
  ...["^Object.size = (o) => COUNT;", "^Object.size ? a : COUNT;"].map(gains("IMPORT")),
  withheld(["COUNT;\nObject.keys = f", 2]),

  // Another realm does not have the import.
  ...sentAway.map((code) => ({
    code: expand(`import { size } from "object-size"; ${code}`),
    errors: [
      {
        messageId: "size",
        suggestions: [
          {
            messageId: "replace",
            output: `import { size } from "object-size"; ${code.replace("COUNT", "size(o)")}`,
          },
        ],
      },
    ],
  })),

  // Jest and Vitest move these calls above the imports.
  ...[
    "jest.mock('a', () => ({ n: COUNT }))",
    "jest.mock('a', () => ({ count: (o) => COUNT }))",
    "jest.mock('b').mock('a', function () { return COUNT })",
    "import { jest as j } from '@jest/globals'; j.mock('a', () => COUNT)",
    "import * as all from '@jest/globals'; all.jest.mock('a', () => COUNT)",
    "import { vi } from 'vitest'; vi.mock(import('a'), async () => COUNT)",
    "const n = vi.hoisted(() => COUNT)",
    "IMPORT vi.mock('a', () => COUNT)",
    "function setUp() { vi.mock('a', () => COUNT) }",
    "vi.mock('a', factory);\nfunction factory() { return COUNT }",
    "jest.mock('a', () => mockCount());\nfunction mockCount() { return COUNT }",
  ].map((code) => withheld([`\n${lines(code)}`, 2])),
  ...[
    '^jest.mock("a", () => 1);\nimport a from "a";\ntest("a", () => COUNT);',
    '^jest.doMock("a", () => COUNT);',
    "^f.mock.calls.map((o) => COUNT);",
  ].map(gains("IMPORT")),
].map(named("a.mjs"));

const inCommonJs = [
  // A require that is there is used, if it is sure to have run and its variable keeps its value.
  ...[
    ["REQUIRE COUNT", "REQUIRE size(o)"],
    ["REQUIRE typeof require; COUNT", "REQUIRE typeof require; size(o)"],
    ["REQUIRE !COUNT", 'const { size, isEmpty } = require("object-size"); isEmpty(o)'],
    ["var a = require('object-size'); COUNT", "var a = require('object-size'); a.size(o)"],
    ["var n = require('object-size').size; COUNT", "var n = require('object-size').size; n(o)"],
    ["function f() { COUNT } REQUIRE f()", "function f() { size(o) } REQUIRE f()"],
  ].map(fixed),
  ...[
    "^COUNT; REQUIRE",
    "^const f = () => COUNT; f(); REQUIRE",
    "^f(); REQUIRE function f() { COUNT }",
    'let { size } = require("object-size");¶ size = a; COUNT',
    '^if (a) var { size } = require("object-size"); exports.a = COUNT',
    'const { isEmpty, ...size } = require("object-size");¶ COUNT',
    "^((require) => { REQUIRE COUNT })(); module.exports = a",
  ]
    .map(lines)
    .map(gains('const { size: objectSize } = require("object-size");', "objectSize(o)")),

  // A new one goes below those that open the file, but above any that may run a use.
  ...[
    '"use strict";\n\nrequire("dotenv").config();\nconst a = require("a")("b");¶\n\nCOUNT',
    'global.a = require("a");¶\nCOUNT;\nrequire("b");',
    'require("a");¶\nconst b = require("b")(COUNT);',
    'require("a");¶\nrequire("b")(f);\nfunction f() { COUNT }',
    '^if (a) require("a");\nrequire("b"); COUNT',
  ].map(gains("REQUIRE")),
  fixed([
    'require("a")(COUNT);\nrequire("b");\nCOUNT',
    'REQUIRE\n\nrequire("a")(size(o));\nrequire("b");\nCOUNT',
    2,
  ]),

  // It is written like the rest of the file, but must not join the next line.
  ...["const a = require('a')¶\n;[COUNT].map(a)", "'use strict'\n^;(exports.a = COUNT)"].map(
    gains("const { size } = require('object-size')"),
  ),
  gains("REQUIRE")("^[COUNT].map(a)\nexports.a = a"),
  gains("var size = require('object-size').size;")("var a = require('a');¶\nCOUNT"),
  {
    ...gains('var size = require("object-size").size;')("^module.exports = COUNT;"),
    languageOptions: { ecmaVersion: 5, sourceType: "script" },
  },
  withheld(["exports.a = COUNT;\nfunction require() {}", 2]),
];

const byWhatTheFileShows = [
  ...['^export const a = COUNT;\nrequire("a")', 'import "a";¶ importScripts("b"); COUNT'].map(
    gains("IMPORT"),
  ),
  named("a.mjs")(gains("IMPORT")("^module.hot; COUNT")),
  named("a.cjs")(gains("REQUIRE")("^COUNT;")),
  ...[
    "^module.exports = COUNT;",
    "^module.exports.a.b = COUNT;",
    "^exports = module.exports = COUNT;",
    "^const a = (exports.a = COUNT);",
    '"use strict";\n^exports.a = COUNT',
    '^f(COUNT, { a: [new (require("a").A)()] });',
    'require("a");¶ if (typeof module === "object") module.exports = COUNT',
  ].map(gains("REQUIRE")),
  parsedAs("script")(gains("REQUIRE")("^module.exports = COUNT;")),

  // These do not show that they are modules.
  ...[
    "^COUNT;",
    '^importScripts("a.js"); onmessage = ({ data: o }) => postMessage(COUNT);',
    "^window.count = (o) => COUNT;",
    '^define(["a"], (a) => COUNT);',
    '^define((require, exports) => { require("a"); exports.n = COUNT; });',
    "^var exports = {}; exports.n = COUNT;",
    '^import("a").then((o) => COUNT);',
  ]
    .map(gains("IMPORT"))
    .map(suggested),
  ...[
    '^if (typeof window === "undefined") module.exports = f; else window.f = f; COUNT',
    '^typeof module === "object" && (module.exports = COUNT);',
    "^(this.window ? window : exports).n = COUNT;",
    "^try { module.exports = COUNT; } catch {}",
    '^if (typeof module === "undefined") self.module = {}; module.exports = COUNT;',
    "^exports = self.exports || {}; exports.n = COUNT;",
    "^(function (root, make) { root.define ? define(make) : (module.exports = make()); })(this, () => COUNT);",
    '^require(["a"], (a) => COUNT);',
    '^require.config({}); require({}, ["a"], (a) => COUNT);',
    '^const a = self.a || require("a"); COUNT',
    '^const a = isNode ? require("a") : self.a; COUNT',
    '^self.a ??= require("a"); COUNT',
    '^const { a = require("a") } = self; COUNT',
    '^self.loader?.add(require("a")); COUNT',
    '^function f() { require("a"); } COUNT',
    '^class A { a = require("a"); } COUNT;',
    '^module("a QUnit suite"); module.name = COUNT;',
    "^f(__dirname, exports.a, COUNT);",
  ]
    .map(gains("REQUIRE"))
    .map(suggested),
  ...["script", "commonjs"].map((type) => parsedAs(type)(suggested(gains("REQUIRE")("^COUNT;")))),
];

export const library = asLibrary([...inModules, ...inCommonJs, ...byWhatTheFileShows]);

const importEquals = gains('import objectSize = require("object-size");', "objectSize.size(o)");
const typedRequire = gains(
  'const { size } = require("object-size") as typeof import("object-size");',
);

export const typescriptLibrary = asLibrary([
  ...["^type size = 1; COUNT;", "^let a: size = COUNT;", "^namespace size {} COUNT;"]
    .map(renamed)
    .map(named("a.mts")),
  ...[
    "^@a export class A { b = COUNT } f();",
    "^export type A = 1; COUNT",
    'import type { isEmpty } from "object-size";¶ COUNT',
    'import type * as a from "object-size";¶ COUNT',
    'import a = require("a");¶ export const b = COUNT',
  ].map(gains("IMPORT")),
  gains('import { size } from "object-size"')("^export const f = (o: { a: 1; b: 2 }) => COUNT"),
  ...[
    [
      "import { type size } from 'object-size'; COUNT",
      "import { type size, size as objectSize } from 'object-size'; objectSize(o)",
    ],
    ["import a = require('object-size'); COUNT", "import a = require('object-size'); a.size(o)"],
  ].map(fixed),
  ...['import type A from "a";\nimport b = require("b");¶ COUNT', "^export = COUNT;"].map(
    importEquals,
  ),
  ...[
    'import type A from "a";\nconst b = require("b") as A;¶ COUNT',
    "^(module as any).exports = COUNT;",
  ].map(gains("REQUIRE")),
  ...["a.ts", "a.cts"].flatMap((filename) =>
    [
      gains("IMPORT")("^export const a = COUNT;"),
      gains("IMPORT")("^const a = COUNT; export { a };"),
      gains("IMPORT")("^export default COUNT;"),
      ...[
        "export namespace A { export type B = 1 }",
        "export declare const a: 1;",
        "export default interface A {}",
        "export { type A };",
        "export {};",
      ].flatMap((types) => [
        importEquals(`import fs = require("fs");¶\n${types} COUNT`),
        typedRequire(`const fs = require("fs");¶\n${types} COUNT`),
      ]),
      importEquals('export import fs = require("fs");¶ COUNT'),
    ].map(named(filename)),
  ),
  named("a.cts")(typedRequire("^module.exports = COUNT;")),
  named("a.ts")(suggested(typedRequire("^module.exports = COUNT;"))),
  ...["^COUNT;", "^export type A = 1; COUNT"].map(importEquals).map(suggested).map(named("a.cts")),
  ...[
    gains("IMPORT")("^import a = A.b; COUNT"),
    gains("IMPORT")("^namespace A { export const b = COUNT; }"),
    gains("REQUIRE")('import type A from "a";¶ if (!self.window) module.exports = COUNT;'),
  ].map(suggested),
]);
