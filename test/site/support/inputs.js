// What visitors type into "Try it".
import { pages, read } from "../../support/files.js";

const stock = `const stock = { apples: 3, pears: 0, figs: 0 };
for (const k of Object.keys(stock)) if (!stock[k]) delete stock[k];`;

/** Each row is the input, the size of the value that it means, and that value, spacing aside. */
export const meant = [
  // The result
  ["{a:1}", 1, "{ a: 1 }"],
  ["{}", 0, "{}"],
  ["{ a: 1, b: 2 };", 2, "{ a: 1, b: 2 }"],
  ["// a comment\n{ a: 1 }; /* another */ // ; {}", 1, "{ a: 1 }"],
  ['{\n  "a b": [1, { "c": 2 }],\n  "d": null\n}', 2, "{ 'a b': [1, { c: 2 }], d: null }"],
  ["{ a: { b: 1, c: 2 } }.a", 2, "{ b: 1, c: 2 }"],
  ["const x = 1; {a:x}", 1, "{ a: 1 }"],
  ["const a = 1, b = 2\n{ a, b }", 2, "{ a: 1, b: 2 }"],
  ["const x = [1]\n{ a: x, b: 2, ...x }", 3, "{ 0: 1, a: [1], b: 2 }"],
  ["class A { x = 1 }; new A", 1, "A { x: 1 }"],
  ["class A { #x; y = 1; get z() {} }\nnew A()", 1, "A { y: 1 }"],
  ["function () {}", 0, "[Function (anonymous)]"],
  ["class { static a = 1 }", 1, "[class (anonymous)] { a: 1 }"],
  ["await Promise.resolve({a:1})", 1, "{ a: 1 }"],
  ["Promise.resolve({ a: 1 })", 0, "Promise { <state unknown> }"],
  ["{ then() {} }", 1, "{ then: [Function: then] }"],
  ['"ab"', 2, '"ab"'],
  ["42", 0, "42"],
  ["1n", 0, "1n"],
  ["Symbol()", 0, "Symbol()"],
  ["new Date(0)", 0, "1970-01-01T00:00:00.000Z"],
  ["Object.assign([1, , 3], { a: 1 })", 3, "[1, <1 empty item>, 3, a: 1]"],
  ["new Uint8Array(2)", 2, "Uint8Array(2) [0, 0]"],
  ["{ get a() { throw 0; }, [Symbol()]: 1 }", 1, "{ a: [Getter], Symbol(): 1 }"],
  ["(o => (o.self = o))({})", 1, "<ref *1> { self: [Circular *1] }"],
  ['try { JSON.parse("[1]") } catch { null }', 1, "[1]"],
  ["if (false) [1];\nelse\n{ [1, 2] }", 2, "[1, 2]"],
  ["export default { a: 1 };", 1, "{ a: 1 }"],
  ["export default ({ a: await 1 })", 1, "{ a: 1 }"],
  ["try { await [1] } catch { null }", 1, "[1]"],
  ["const list = [1]; { a: list.pop(), b: 2 }", 2, "{ a: 1, b: 2 }"],
  ['"use strict"; [(function () { return this; })()]', 1, "[undefined]"],

  // The last value that was counted, before all else
  ["const o = {};\nconsole.log({ size: Object.size(o), empty: Object.isEmpty(o) });", 0, "{}"],
  ["const o = [1]; console.log([Object.size(o), 0], new Error('a', { cause: {} }))", 1, "[1]"],
  ["console.table({ a: 1, n: Object.size([]) })", 0, "[]"],
  ["{ n: Object.size([1, 2]) }", 2, "[1, 2]"],
  ["[{}, { a: 1 }].map(Object.size)", 1, "{ a: 1 }"],
  ["Object.size([1]); for (const key of Object.keys({ a: 1, b: 2 }));", 1, "[1]"],
  ["Object.size([1]); new (class { n = Object.keys(this) })()", 1, "[1]"],
  ["Object.isEmpty([1]); ({ ...new Proxy({}, { ownKeys: Object.keys }) })", 1, "[1]"],
  ["Object.size([1]); R.keys({ a: 1, b: 2 })", 1, "[1]"],
  ["Object.size([1]); const later = { a: 1, b: 2 }", 1, "[1]"],
  ["Object.size([1]); Object.entries({}); Reflect.ownKeys({})", 1, "[1]"],
  ["let o = {}; Object.isEmpty(o); o = [1]", 0, "{}"],
  ["Object.size({a:1,b:2})", 2, "{ a: 1, b: 2 }"],
  ["Object.isEmpty({}); // => true", 0, "{}"],
  ["Object.size([1]); Object.size(42)", 0, "42"],
  ["Object.size(...[[1, 2]])", 2, "[1, 2]"],
  ["Object.size(Object.keys({ a: 1 }))", 1, '["a"]'],
  ["const x = [1]; console.log(`${Object.size(x)} keys`)", 1, "[1]"],
  ["const o = [1]; console.log(o, Object.size(o))", 1, "[1]"],
  ['Object.isEmpty([1]) ? "empty" : "filled"', 1, "[1]"],
  ['if (Object.isEmpty([1])) { console.log("empty") } else { console.log("filled") }', 1, "[1]"],
  ["const n = Object.size({ a: 1 }); n", 1, "{ a: 1 }"],
  ["for (const x of [[], [1]]) console.log(Object.size(x))", 1, "[1]"],
  ['import { isEmpty } from "object-size";\nisEmpty("ab")', 2, '"ab"'],
  ['import { size as count } from "object-size"; count([1])', 1, "[1]"],
  ['const { size } = require("object-size"); size([1])', 1, "[1]"],
  ['const { size } = await import("object-size"); [size([1])]; size([])', 0, "[]"],
  ['import * as R from "ramda"; const e = R.isEmpty([1])', 1, "[1]"],
  ["_.size({ length: 5 })", 1, "{ length: 5 }"],
  ["$.isEmptyObject([1])", 1, "[1]"],
  ["const list = [[1], [1, 2]]; Object.size(list.pop())", 2, "[1, 2]"],
  ["const { size: f } = Object; f([1]); false && f([])", 1, "[1]"],
  ["const own = { size: () => [1] }; own.size({})", 1, "[1]"],
  [
    "Object.size(new Proxy([1], { ownKeys: () => (Object.keys({}), ['0', 'length']) }))",
    1,
    "Proxy([1])",
  ],
  ["setTimeout(() => Object.size([1]), 20)", 1, "[1]"],
  ["for (let i = 0; i < 1e5; i++) Object.isEmpty({ i })", 1, "{ i: 99999 }"],
  ["globalThis.runs ??= []; Object.size((runs.push(0), runs))", 1, "[0]"],

  // As it is when the code ends
  [stock, 1, "{ apples: 3 }"],
  [
    "const o = { a: 1 }; const before = Object.size(o); o.b = 2; console.log(before)",
    2,
    "{ a: 1, b: 2 }",
  ],
  ["const o = {}; setTimeout(() => (o.a = 1), 20); o", 1, "{ a: 1 }"],
  ["let o = {}; setTimeout(() => (o = [1]), 20)", 1, "[1]"],

  // A result that is an object, before Object.keys and a variable
  ["Object.keys({ a: 1, b: 2 }).filter((key) => key > 'a')", 1, '["b"]'],
  ["const arr = [1]; arr.concat(2).fill(0)", 2, "[0, 0]"],
  ["const o = {}; (class { static a = 1 })", 1, "[class (anonymous)] { a: 1 }"],
  ["globalThis.config = { a: 1 }", 1, "{ a: 1 }"],

  // The last value passed to Object.keys, before a variable
  ["const o = [1], p = {}; Object.keys(o).length === 0", 1, "[1]"],
  ["function count(o) { return Object.keys(o).length }\ncount('ab')", 2, '"ab"'],

  // The last top-level variable that holds an object, before any other result
  ["const o = {a:1, b:2};", 2, "{ a: 1, b: 2 }"],
  ["let a = {}, b = [1], c = null, d = 2 // four", 1, "[1]"],
  ["const a = {}, b = [1]; console.log(a, { c: 1, d: 2 })", 1, "[1]"],
  ["const a = {}, b = [1]; a.x = a.y = 2", 1, "[1]"],
  ["const { default: o } = { default: [1] }", 1, "[1]"],
  ["const { a, ...rest } = { a: 1, b: 2 }", 1, "{ b: 2 }"],
  ["const [, o, n = Math] = [{}, [1], 2]", 1, "[1]"],
  ["export const o = await { a: 1 }", 1, "{ a: 1 }"],
  ['const o = [1]; import * as R from "ramda"; function unused() {}', 1, "[1]"],
  ["const o = {}, fill = (it) => { var inner = []; it.x = 1 }; fill(o)", 1, "{ x: 1 }"],
  ["const o = [1]; for (const self of [{}]) { const inner = {} }", 1, "[1]"],
  ["var name = [1], location = { a: 1 }", 1, "{ a: 1 }"],
  ["for (var o = {}, i = 0; i < 2; i++) o[i] = i", 2, "{ 0: 0, 1: 1 }"],
  ['const o = {}; o.name = "Alice";', 1, '{ name: "Alice" }'],
  ['const o = { a: "xyz" }; o.a', 1, '{ a: "xyz" }'],
  ["const m = new Map([[1, 2]]); m.size", 0, "Map(1) { 1 => 2 }"],
  ["let o = {}; for (const k of 'ab') void (o = { ...o, [k]: 1 })", 2, "{ a: 1, b: 1 }"],
  ["const o = { a: 1 }; let n = 0; for (const k in o) n++; n", 1, "{ a: 1 }"],

  // Any other result
  ['const s = "abc"; console.log({}); s', 3, '"abc"'],
];

/** Code that runs, and leaves the page nothing to explain. */
export const unexplained = [
  'import "object-size/auto"; // and no more',
  'const s = "abc"',
  "function f() {}",
  "console.log({ a: 1 })",
  "for (const it of [{}]) console.warn(it)",
];

/** Each row is a program, the lines that it prints, and its result or its error. */
export const programs = [
  [
    "const o = {a:1}; const before = Object.size(o); o.b = 2; console.log(before)",
    ["1"],
    "undefined",
  ],
  ["1000 * Object.size({a:1}) + Object.size({b:1,c:2})", [], "1002"],
  ["const obj = {a:1}; obj.size()", [], /TypeError: obj\.size is not a function/],
  ["const o = {}; await 0; o.isEmpty(o)", [], /TypeError: o\.isEmpty is not a function/],
  ["const f = () => {}; f().a = 1", [], /^[^$]*TypeError[^$]*$/],
  ['Object.isEmpty({}) ? "empty" : "filled"', [], '"empty"'],
  ["[{}, { a: 1 }].map(Object.size)", [], "[0, 1]"],
  [
    "const { name, length } = Object.size; [name, length, 'prototype' in Object.keys]",
    [],
    '["size", 1, false]',
  ],
  ["const f = (o) => Object.size(o); `${f}`", [], '"(o) => Object.size(o)"'],
  ["await 1; null", [], "null"],
  [
    "console.log(1); console.error('a', [2], { b: 'c' }); missing",
    ["1", 'a [2] { b: "c" }'],
    /missing is not/,
  ],
  [
    "console.log('%d keys', 2, new RangeError('no'), /a/)",
    ["2 keys RangeError: no /a/"],
    "undefined",
  ],
  ["const o = {}; console.log(o); o.a = 1; console.log(o); 0", ["{}", "{ a: 1 }"], "0"],
  ["Object.size(new Proxy({}, { ownKeys: () => (console.log('trap'), []) }))", ["trap"], "0"],
  [
    "setTimeout(console.log, 20, 3); clearTimeout(setTimeout(console.log, 9e9)); (async () => console.log(await 2))(); console.log(1)",
    ["1", "2", "3"],
    "undefined",
  ],
  ["setTimeout(() => { throw 1; }); 0", [/1.*line 1/], "0"],
  ["(() => { throw new Error('no'); })(); // throws Error\n1", [/Error: no$/], "1"],
  ["console.log(1); missing; // throws, I think\nconsole.log(2)", ["1"], /missing is not/],
  ["[1]; const o = {}", [], "undefined"],
  ...[
    [
      "console.log({ users: { ann: {}, bob: { age: 3 } } })",
      "{ users: { ann: {}, bob: { age: 3 } } }",
    ],
    ['console.log("%cSize: %d", "color: red", 2)', "Size: 2"],
    ['console.log("%s is %i%%", { toString: () => "it" }, 2.5)', "it is 2%"],
    ['console.log(new TypeError("no"), class A {}, /a/gi)', "TypeError: no [class A] /a/gi"],
    ['console.log(new Error("a", { cause: new Error("b") }))', "Error: a { cause: Error: b }"],
    ['console.log(Object.assign(new Error("a"), { code: 1 }))', "Error: a { code: 1 }"],
    [
      "console.log({ get length() { for (;;); }, [Symbol()]: 1 }, new (class A { get href() { for (;;); } })())",
      "{ length: [Getter], Symbol(): 1 } A {}",
    ],
    ...[
      ["new Map([[1, 2]]).keys()", "Map Iterator"],
      ["new Set([1]).entries()", "Set Iterator"],
      ["[1].values()", "Array Iterator"],
      ["(function* () { yield 1; })()", "Generator"],
    ].map(([value, name]) => [`console.log(${value})`, `[${name}] { <items unknown> }`]),
    ["const it = new Set([1]).keys(); console.log({ it }); console.log(...it)", /unknown/, "1"],
    ["console.log(new Headers({ a: 1 }))", "Headers [['a', '1']]"],
    [
      "console.log(Object.prototype, Object.create(null))",
      "[Object: null prototype] {} [Object: null prototype] {}",
    ],
    [
      "console.log({ get a() { for (;;); } }, new (class A { get b() { for (;;); } })())",
      "{ a: [Getter] } A {}",
    ],
    [
      "console.count(); console.count('a'); console.count(); console.countReset(); console.count()",
      "default: 1",
      "a: 1",
      "default: 2",
      "default: 1",
    ],
    [
      "console.time('t'); console.timeLog('t', 1); console.timeEnd('t'); console.timeEnd('t')",
      /^t: [\d.]+ ms 1$/,
      /^t: [\d.]+ ms$/,
      /^t: \D+$/,
    ],
    [
      "console.groupCollapsed('a'); console.group(); console.log('b\\nc'); console.groupEnd(); console.groupEnd(); console.log('d')",
      /^a$/,
      /^ {4}b$/,
      /^ {4}c$/,
      /^d$/,
    ],
    ["console.assert(true, 1); console.assert(false, '%d keys', 2)", /2 keys$/],
    [
      "console.table([{ a: 1 }], ['a']); console.dir({ a: 1 }, { depth: 0 })",
      "[{ a: 1 }]",
      "{ a: 1 }",
    ],
  ].map(([input, ...lines]) => [input, lines, "undefined"]),
  [
    `const log = [], p = new Proxy({ a: 1 }, new Proxy({}, { get: (_, trap) => void log.push(trap) }));
    console.log(p, [p], Object.create(p)); console.log("%s", p); log`,
    ["Proxy({ a: 1 }) [Proxy({ a: 1 })] {}", "Proxy({ a: 1 })"],
    "[]",
  ],
];

/** Each row is an input that cannot be measured, and what the page says of it. */
export const refused = [
  ["{ a: ", /^SyntaxError at line 1, column 6/],
  ["const x = 1;\n{ a: x, b: }", /^SyntaxError at line 2, column 12/],
  ["{ a: 1; b: 2 }", /^SyntaxError/],
  ["1) + (2", /^SyntaxError/],
  ["{ name: “Alice” }", /curly quotes/],
  ["{ ‘a’: 1", /curly quotes/],
  ['{ a: "b” }', /curly quotes/],
  ['{ a: "it’s" ', /^SyntaxError/],
  ["const o: Record<string, number> = { a: 1 };", /TypeScript/],
  ["{ a: 1, b: 2 } as const", /TypeScript/],
  ["interface A { a: 1 }\nObject.size(a!)", /TypeScript/],
  ["const numbers = 1; number", /^The code threw ReferenceError/],
  ["const firstElement = 1; fristElement", /^The code threw ReferenceError/],
  ["document; let document", /^The code threw ReferenceError/],
  ["length", /^The code threw ReferenceError/],
  ["expression", /^The code threw ReferenceError/],
  ["[] instanceof HTMLElement", /no DOM/],
  ["[] instanceof NodeList", /no DOM/],
  ['Object.size(document.querySelectorAll("p"))', /no DOM/],
  ["window", /no DOM/],
  ["localStorage.length", /no DOM/],
  ['import fs from "node:fs"; fs', /cannot load "node:fs"/],
  ["missing", /ReferenceError: missing is not defined/],
  ['await Promise.reject(new RangeError("no"))', /RangeError: no/],
];

/** Each row is code that throws, what it throws, and the line. */
export const throwing = [
  ["throw { code: 42 }", "{ code: 42 }", 1],
  ["const f = () => {\n  throw 'no';\n};\nf()", "'no'", 2],
  ["\nthrow null", "null", 2],
  ["const o = {};\n\no.a.b", "TypeError", 3],
  ['import {\n  size,\n} from "object-size";\nsize(null)', "TypeError", 4],
  ["await 0;\nJSON.parse('{')", "SyntaxError", 2],
  ["1;\n{ a: missing }", "ReferenceError", 2],
];

/** Each row is a value, and for each of its keys and the like, the name and the reason. */
export const explained = [
  [
    "class A { #secret; static #other; get total() { for (;;); } add() {} }\nnew A()",
    { "#secret": /private/, total: /inherited/, add: /inherited/ },
  ],
  [
    "class A { #a = '#fff'; m() {} }\nclass B extends A { b; #m() {} m() {} }\nnew B()",
    { b: /^Yes/, "#m": /private/, m: /inherited/, "#a": /private/ },
  ],
  ["{ __proto__: { a: 1, b: 2 }, b: 3 }", { b: /^Yes/, a: /inherited/ }],
  ["Object.prototype.a = 1; ({})", { a: /inherited/ }],
  ["[1, , 3]", { 0: /^Yes/, 1: /hole/, 2: /^Yes/, length: /non-enumerable/ }],
  ["{ [Symbol('s')]: 1 }", { "Symbol(s)": /symbol/ }],
  ["Object.defineProperty({}, 'a', {})", { a: /non-enumerable/ }],
  ["Object.assign(new Map([['a', 1]]), { b: 2 })", { a: /entry.*Map/, b: /^Yes/ }],
  ["new Set([7])", { 7: /entry.*Set/ }],
  ["new Proxy({ a: 1 }, { ownKeys: () => ['ghost'] })", { ghost: /^No.*lists/, a: /^No.*hides/ }],
];

/** Each js block of the manual. */
export const snippets = pages.flatMap((page) =>
  [...read(page).matchAll(/^```js\b.*\n([^]+?)^```/gm)].map((block) => block[1]),
);
