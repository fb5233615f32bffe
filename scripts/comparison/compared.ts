// What docs/comparison.md and the site's "Try it" compare. This file also runs in browsers.
import * as toolkit from "es-toolkit/compat";
import lodash from "lodash";
import * as ramda from "ramda";
import underscore from "underscore";

export type Answers = { size?: (value: any) => unknown; isEmpty: (value: any) => unknown };

/** Its name is Markdown. A library also has the name of its package. */
export type Rival = Answers & { name: string; package?: string };

export const methods = ["size", "isEmpty"] as const;

const counting = (size: (value: any) => number): Answers => ({
  size,
  isEmpty: (value) => size(value) === 0,
});

const forIn = (accept: (value: any, key: string) => boolean): Answers =>
  counting((value) => {
    let count = 0;
    for (const key in value) if (accept(value, key)) count++;
    return count;
  });

/** The caller supplies jQuery, which needs a window to load. */
export const rivalsWith = (jQuery: { isEmptyObject: Answers["isEmpty"] }): Rival[] => [
  { name: "lodash", package: "lodash", size: lodash.size, isEmpty: lodash.isEmpty },
  { name: "underscore", package: "underscore", size: underscore.size, isEmpty: underscore.isEmpty },
  { name: "es-toolkit", package: "es-toolkit", size: toolkit.size, isEmpty: toolkit.isEmpty },
  { name: "jQuery", package: "jquery", isEmpty: jQuery.isEmptyObject },
  { name: "Ramda", package: "ramda", isEmpty: ramda.isEmpty },
  { name: "`Object.keys`", ...counting((value) => Object.keys(value).length) },
  { name: "`for…in`", ...forIn(() => true) },
  { name: "own `for…in`", ...forIn((value, key) => value.hasOwnProperty(key)) },
  {
    name: "`getOwnPropertyNames`",
    ...counting((value) => Object.getOwnPropertyNames(value).length),
  },
  { name: "`Reflect.ownKeys`", ...counting((value) => Reflect.ownKeys(value).length) },
  { name: "`JSON.stringify`", isEmpty: (value) => JSON.stringify(value) === "{}" },
];

/** As source text, so that a row's label is what ran. */
export const inputs = [
  "null",
  "42",
  '"😀"',
  "{ length: 0 }",
  "{ length: 0, splice() {} }",
  "{ a: undefined }",
  "{ __proto__: null, a: 1 }",
  "{ __proto__: { a: 1 } }",
  "{ [Symbol()]: 1 }",
  'Object.defineProperty({}, "a", {})',
  "[]",
  "[1, , 3]",
  "Array(3)",
  "Object.assign([], { a: 1 })",
  "new Map([[1, 2]])",
  'new Error("x")',
  "(a, b) => a + b",
];
