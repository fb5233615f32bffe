// RuleTester's cases for the option that configs.library sets. The tester makes one pass of fixes.
// COUNT stands for the idiom, and IMPORT and REQUIRE for the line that gets `size`.
import { expand, withheld } from "./rule-cases.js";

const lines = (code) =>
  code
    .replace("IMPORT", 'import { size } from "object-size";')
    .replace("REQUIRE", 'const { size } = require("object-size");');

export const fixed = ([code, output, errors = 1]) => ({
  code: expand(lines(code)),
  output: expand(lines(output)),
  errors,
});

/** The code keeps its text, and gets a line where it has a `^`. */
export const gains =
  (line, call = "size(o)", gap = "\n\n") =>
  (code) =>
    fixed([code.replace("^", ""), code.replace("^", line + gap).replace("COUNT", call)]);
export const renamed = gains('import { size as objectSize } from "object-size";', "objectSize(o)");

const parsedAs = (sourceType) => (test) => ({ ...test, languageOptions: { sourceType } });
const named = (filename) => (test) => ({ ...test, filename });
export const asLibrary = (invalid) => ({
  valid: [],
  invalid: invalid.map((test) => ({ ...test, options: [{ import: true }] })),
});

export const library = asLibrary([
  {
    code: "if (Object.keys(options).length > 0) apply(options);",
    output: 'import { isEmpty } from "object-size";\n\nif (!isEmpty(options)) apply(options);',
    errors: [
      { message: "Use isEmpty() from object-size instead of testing Object.keys().length." },
    ],
  },
  {
    code: "Object.values(o).length",
    errors: [
      {
        suggestions: [{ messageId: "replace", output: lines("IMPORT\n\nsize(o)") }],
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
    [
      "import * as a from 'object-size'; (a) => COUNT",
      "IMPORT\nimport * as a from 'object-size'; (a) => size(o)",
    ],
    ["import 'object-size/auto'; COUNT", "IMPORT\nimport 'object-size/auto'; size(o)"],
    [
      "import { size } from 'a'; COUNT",
      `import { size as objectSize } from "object-size";\nimport { size } from 'a'; objectSize(o)`,
    ],
  ].map(fixed),

  // So is a require, if it is sure to have run and its variable keeps its value.
  ...[
    ["REQUIRE COUNT", "REQUIRE size(o)"],
    ["REQUIRE !COUNT", 'const { size, isEmpty } = require("object-size"); isEmpty(o)'],
    ["var a = require('object-size'); COUNT", "var a = require('object-size'); a.size(o)"],
    ["var n = require('object-size').size; COUNT", "var n = require('object-size').size; n(o)"],
    ["function f() { COUNT } REQUIRE f()", "function f() { size(o) } REQUIRE f()"],
  ].map(fixed),
  ...[
    "COUNT; REQUIRE",
    "const f = () => COUNT; f(); REQUIRE",
    "f(); REQUIRE function f() { COUNT }",
    "let { size } = require('object-size'); size = a; COUNT",
    "if (a) var { size } = require('object-size'); COUNT",
    "const { isEmpty, ...size } = require('object-size'); COUNT",
    "((require) => { REQUIRE COUNT })(); module.exports = a",
  ].map((code) =>
    fixed([
      code,
      `const { size: objectSize } = require("object-size");\n${lines(code).replace("COUNT", "objectSize(o)")}`,
    ]),
  ),

  // The name is taken.
  ...[
    "^const size = COUNT",
    "^function f({ size }) { return COUNT }",
    "^function f() { COUNT; { var size } }",
    "^(class size { a = COUNT })",
    "^size(a); COUNT",
    "^size = COUNT",
    "^() => typeof size; COUNT",
  ].map(renamed),
  gains(
    'import { size as objectSize2 } from "object-size";',
    "objectSize2(o)",
  )("^let size, objectSize = COUNT"),
  ...["^a.size = { size: COUNT }", "^export { size } from 'a'; COUNT"].map(gains("IMPORT")),

  // The top of the file keeps its meaning, and so does the first statement.
  ...[
    "#!/usr/bin/env node\n^COUNT",
    "#!/usr/bin/env node\n^// Counts.\nCOUNT",
    "'use client'\n'use strict'\n^COUNT",
    "// a\n'use strict'; // b\n^COUNT",
    "\uFEFF^COUNT",
    "// @flow\n^COUNT",
    "// @ts-nocheck\n^COUNT",
    "/** @jsx h */\n^/** Counts. */\nconst f = () => COUNT",
    "/**\n * @jest-environment jsdom\n * @deprecated\n */\n^COUNT",
    '/// <reference types="node" />\n^COUNT',
    "/*! a 1.0 */\n^COUNT",
    "// Copyright 2020 A\n// All rights reserved.\n^COUNT",
    "// SPDX-License-Identifier: MIT\n^// eslint-disable-next-line no-var\nvar a\nCOUNT",
    "/* eslint-disable no-var */\n^COUNT",
    "/* istanbul ignore file */\n^COUNT",
    "// What this file is for.\n\n^// What f is for.\nconst f = () => COUNT",
    "^/** @param {License} o */\n\nconst f = (o) => COUNT",
    "^// @ts-expect-error\n\nCOUNT",
    "^/** @type {A} */\n/* eslint no-var: 0 */\nvar a = COUNT",
    "// @ts-ignore\n/// <reference path='a' />\n^COUNT",
    "^// prettier-ignore\nCOUNT",
    "^/* @__PURE__ */ f(COUNT)",
  ].map(gains("IMPORT")),
  fixed(["// @flow\r\nCOUNT\r\n", "// @flow\r\nIMPORT\r\n\r\nsize(o)\r\n"]),

  // CommonJS, also under the default sourceType of "module".
  ...["^module.exports = COUNT", "'use strict';\n^exports.a = COUNT", "^f(__dirname, COUNT)"].map(
    gains("REQUIRE"),
  ),
  fixed(["const a = require('a'); COUNT", "REQUIRE\nconst a = require('a'); size(o)"]),
  parsedAs("commonjs")(gains("REQUIRE")("^(require) => COUNT")),
  parsedAs("script")(gains("REQUIRE")("^module.exports = COUNT")),
  named("a.cjs")(gains("REQUIRE")("^COUNT")),
  named("a.mjs")(gains("IMPORT")("^module.hot; COUNT")),
  ...["^export const a = COUNT;\nrequire('a')", "^(module) => module.a + COUNT"].map(
    gains("IMPORT"),
  ),
  {
    ...gains('var size = require("object-size").size;')("^module.exports = COUNT"),
    languageOptions: { ecmaVersion: 5, sourceType: "script" },
  },

  // An imported function does not depend on Object.size.
  ...["^Object.size = (o) => COUNT", "^Object.size ? a : COUNT"].map(gains("IMPORT")),

  ...[
    ["COUNT;\nObject.keys = f", "line 2 may change Object.keys"],
    ["COUNT;\nif (typeof module === 'object') module.exports = a", "line 2 tests for CommonJS"],
    ["exports.a = COUNT;\nfunction require() {}", "line 2 declares another require"],
  ].map(withheld),
  named("a.mjs")(parsedAs("commonjs")(withheld(["COUNT", "line 1 is not parsed as a module"]))),
  parsedAs("script")(withheld(["\nCOUNT", "line 2 may be in a classic script"])),
]);

export const typescriptLibrary = asLibrary([
  ...["^type size = 1; COUNT", "^let a: size = COUNT", "^namespace size {} COUNT"].map(renamed),
  ...["^@a export class A { b = COUNT }", "^export type A = 1; COUNT"].map(gains("IMPORT")),
  ...[
    [
      "import type { isEmpty } from 'object-size'; COUNT",
      "IMPORT\nimport type { isEmpty } from 'object-size'; size(o)",
    ],
    [
      "import type * as a from 'object-size'; COUNT",
      "IMPORT\nimport type * as a from 'object-size'; size(o)",
    ],
    [
      "import { type size } from 'object-size'; COUNT",
      "import { type size, size as objectSize } from 'object-size'; objectSize(o)",
    ],
    ["import a = require('object-size'); COUNT", "import a = require('object-size'); a.size(o)"],
  ].map(fixed),
  ...[
    gains("IMPORT")("^export const a = COUNT"),
    gains("REQUIRE")("^export type A = 1; module.exports = COUNT"),
    gains('import objectSize = require("object-size");', "objectSize.size(o)")("^export = COUNT"),
  ].map(named("a.cts")),
]);
