// Cases for ESLint's RuleTester. They run on each version of ESLint, and on each parser.
// To keep the lists readable, COUNT stands for the idiom.
import { asGlobal } from "./forms.js";

export const expand = (code) => code.replaceAll("COUNT", "Object.keys(o).length");
const errorsOf = (output) => [{ messageId: output.includes("isEmpty") ? "isEmpty" : "size" }];

const fixed = ([code, output]) => ({ code: expand(code), output, errors: errorsOf(output) });

const keepsTheNumber = (code) => fixed([code, code.replace("COUNT", "Object.size(o)")]);
const keepsTheTruth = (code) => fixed([code, code.replace("COUNT", "!Object.isEmpty(o)")]);
const isEmpty = (code) => fixed([code, "Object.isEmpty(o)"]);
const isNotEmpty = (code) => fixed([code, "!Object.isEmpty(o)"]);

/** The message of a use that is not fixed names the line of the cause. */
const naming = (line) => new RegExp(line ? `\\bline ${line}\\b` : ".");

export const suggested = ([code, output, line]) => ({
  code: expand(code),
  output: null,
  errors: [{ message: naming(line), suggestions: [{ messageId: "replace", output }] }],
});
const doubted = (line) => (code) =>
  suggested([code, code.replace("COUNT", "Object.size(o)"), line]);

// The tester fails on a suggestion that a case does not list.
export const withheld = ([code, line]) => ({
  code: expand(code),
  output: null,
  errors: [{ message: naming(line) }],
});
const becauseOfLine = (line) => (code) => withheld([code, line]);

/** In each, COUNT may run in another realm. */
export const sentAway = [
  "page.evaluate(() => COUNT)",
  "page?.evaluate(async function () { return [1].map(() => COUNT) })",
  "frame.$eval('p', (o) => COUNT)",
  "page['$$eval']('p', (o) => COUNT)",
  "page.waitForFunction(() => COUNT)",
  "context.addInitScript(() => COUNT)",
  "browser.execute(() => COUNT)",
  "driver.executeScript(() => COUNT)",
  "chrome.scripting.executeScript({ target, func: () => COUNT })",
  "pool.exec((o) => COUNT, [a])",
  "users.find({ $where: function () { return COUNT } })",
  "users.find({ '$where'() { return COUNT } })",
  "query.$where(function () { return COUNT })",
  "query.$where = function () { return COUNT }",
  "f({ $function: { body(o) { return COUNT }, lang: 'js' } })",
  "users.mapReduce(map, (key, o) => COUNT)",
  "function f() { 'worklet'; return () => COUNT }",
  "const f = () => { 'use strict'; 'worklet'; return COUNT }",
  "useDerivedValue(() => COUNT)",
  "(() => COUNT).toString()",
  "String(() => COUNT)",
  "a = `(${() => COUNT})()`",
  "a = String.raw`(${() => COUNT})()`",
  "a = '(' + function () { return COUNT } + ')()'",
  "a += () => COUNT",
  "a = ['(', () => COUNT, ')()'].join('')",
  "new Blob(['(', () => COUNT, ')()'])",

  // By name.
  "function f() { return COUNT } page.evaluate(f)",
  "page.evaluate(a ? f : g); function g() { return COUNT }",
  "const f = () => COUNT, g = a ?? f; pool.exec(g)",
  "let f; f = () => COUNT; Function.prototype.toString.call(f)",
  "const func = () => COUNT; executeScript({ func })",
  "const $where = function () { return COUNT }; users.find({ $where })",
  "class A { m() { return COUNT } } a = `${A}`",
  "const tasks = { count() { return COUNT } }; pool.exec(tasks.count)",
  "class A { m() { return COUNT } n() { page.evaluate(this.m) } }",
  "exports.f = () => COUNT; exports.f.toString()",
  "const a = { b: { m() { return COUNT } } }, { b } = a, c = a.b; `(${c.m})()`",
  "class A { m() { return COUNT } } class B extends A { n() { return '' + this.m } }",
  "class A { m() { return COUNT } } const a = new A(); String(a.m)",
  "const a = { m() { return COUNT }, n() { return `${this.m}` } }",
  "function A() { this.code = `${this.m}` } A.prototype.m = () => COUNT",
  "module.exports = { m() { return COUNT } }; new Blob([module.exports.m])",
  "class A { tasks = { m: () => COUNT }; run() { pool.exec(this.tasks.m) } }",
  "class A { m() { return COUNT } } String(A.prototype.m)",
  "const make = () => ({ m: () => COUNT }); pool.exec(make().m)",
  "const a = { m: () => COUNT }; run(a); function run(tasks) { page.evaluate(tasks.m) }",
];

const sloppy = (test) => ({ ...test, languageOptions: { sourceType: "script" } });

export const javascript = asGlobal({
  valid: [
    "Object.size(o)",
    "Object.keys(o)",
    "Object.keys.length",
    "Object.keys(o)[length]",
    "Object.keys(o)[`length${a}`]",
    "Object.keys(o).filter(f).length",
    "Object[keys](o).length",
    "Object.getOwnPropertyNames(o).length",
    "Reflect.ownKeys(o).length",
    "keys(o).length",
    "list.length",
    "a.Object.keys(o).length",
    "new Object.keys(o).length",
    "class A { #length; a = Object.keys(o).#length }",
    "class A { #keys; a = Object.#keys(o).length }",

    // Object is another thing.
    "const Object = a; COUNT",
    "import Object from 'a'; COUNT",
    "(Object) => () => COUNT",
    "function f() { COUNT; var Object }",
    "(class Object { a = COUNT })",
    "try {} catch (Object) { COUNT }",
    "Object = a; COUNT",

    // The length is not read as a number.
    "COUNT = 0",
    "COUNT ||= 1",
    "COUNT++",
    "delete COUNT",
    "delete Object.keys(o)?.length",
    "[COUNT] = a",
    "[COUNT = 1] = a",
    "[...COUNT] = a",
    "({ a: COUNT } = b)",
    "({ ...COUNT } = b)",
    "for (COUNT of a);",
    "for (COUNT in a);",
    "COUNT()",
    "COUNT`a`",
    "new (Object.keys(o)).length",
  ].map(expand),

  invalid: [
    ...[
      "COUNT",
      "a = COUNT",
      "[a = COUNT] = b",
      "({ [COUNT]: a } = b)",
      "({ a: COUNT })",
      "for (a of COUNT);",
      "f(COUNT)",
      "-COUNT",
      "COUNT ** 2",
      "COUNT.toFixed()",
      "a = COUNT || 500",
      "a = COUNT && b",
      "a = b && COUNT",
      "a = (COUNT && b) && c",
      "a = (b, COUNT)",
      "a = b ? COUNT : c",
      "a && COUNT;",
      "if (COUNT ?? a);",
      "if ((COUNT && a) ?? b);",
      "if ((COUNT, a));",
      "if (a = COUNT);",
      "for (COUNT; ; );",
      "switch (COUNT) {}",
      "() => COUNT && a",
      "(Boolean) => Boolean(COUNT)",
      "Boolean(a, COUNT)",
      "COUNT === 1",
      "COUNT !== 1",
      "COUNT == true",
      "COUNT === false",
      "COUNT === '0'",
      "COUNT === 0n",
      "COUNT > 1",
      "COUNT < 2",
      "COUNT >= 0",
      "COUNT < 0",
      "COUNT > -1",
      "0 > COUNT",
      "COUNT === zero",
      "COUNT + 0",
      "COUNT === 0 + a",
      "{ let Object } COUNT",
    ].map(keepsTheNumber),
    sloppy(keepsTheNumber("COUNT && a()")),

    ...[
      "COUNT === 0",
      "COUNT == 0",
      "COUNT < 1",
      "COUNT <= 0",
      "0 === COUNT",
      "0 == COUNT",
      "1 > COUNT",
      "0 >= COUNT",
      "COUNT === 0x0",
      "COUNT === -0",
      "COUNT < 0.5",
      "COUNT == 0n",
      "COUNT == '0'",
      "COUNT == false",
      "(COUNT) === (0)",
      "!COUNT",
      "!!!COUNT",
      "!(COUNT > 0)",
      "!Boolean(COUNT)",
      "Boolean(COUNT === 0)",
      "Object?.keys?.(o)?.length === 0",
    ].map(isEmpty),

    ...[
      "COUNT !== 0",
      "COUNT != 0",
      "COUNT > 0",
      "COUNT >= 1",
      "0 !== COUNT",
      "0 != COUNT",
      "0 < COUNT",
      "1 <= COUNT",
      "!!COUNT",
      "!(COUNT === 0)",
      "Boolean(COUNT)",
    ].map(isNotEmpty),

    ...[
      "if (COUNT);",
      "while (COUNT);",
      "do; while (COUNT);",
      "for (; COUNT; );",
      "for (; ; COUNT && a());",
      "a = COUNT ? b : c",
      "if (a && COUNT);",
      "if (COUNT || a);",
      "if (a ?? COUNT);",
      "if (a ? COUNT : b);",
      "if ((a, COUNT));",
      "a = !(b || COUNT)",
      "a = Boolean(b && COUNT)",
      "a = COUNT && b || c",
      "a = (COUNT || b) && c",
      "a = (COUNT && b(), c)",
      "COUNT && a()",
      "a && COUNT && b()",
      "Boolean(COUNT) ** 2",
      "Boolean(COUNT).toString()",
      "Boolean?.(COUNT)",
      "class A extends Boolean(COUNT) {}",
    ].map(keepsTheTruth),
    sloppy(keepsTheTruth("function f() { COUNT || a() }")),

    ...[
      ["Object['keys'](o)[`length`]", "Object.size(o)"],
      ["((Object).keys)(o).length", "Object.size(o)"],
      ["Object.keys(o)?.length.toFixed()", "Object.size(o).toFixed()"],
      ["Object\n  .keys(o)\n  .length", "Object.size(o)"],
      ["Object.keys().length", "Object.size()"],
      ["Object.keys(...a).length", "Object.size(...a)"],
      ["Object.keys(o, f(),).length", "Object.size(o, f(),)"],
      ["Object.keys((a, b)).length", "Object.size((a, b))"],
      ["Object.keys(o ?? {}).length > 0", "!Object.isEmpty(o ?? {})"],
      ["(COUNT > 0) ** 2", "(!Object.isEmpty(o)) ** 2"],
      ["(COUNT > 0).toString()", "(!Object.isEmpty(o)).toString()"],
      ["COUNT > 0 === a", "!Object.isEmpty(o) === a"],
      ["Boolean(COUNT) + 1", "!Object.isEmpty(o) + 1"],
      ["new (Object.keys(o)).length.constructor(1)", "new (Object.size(o)).constructor(1)"],
      ["() => { return!COUNT }", "() => { return Object.isEmpty(o) }"],
      ["typeof(Object.keys(o)).length", "typeof Object.size(o)"],
      ["() => { return (\nObject.keys(o)).length }", "() => { return Object.size(o) }"],
      ["a\n!COUNT && b()\nc", "a\nObject.isEmpty(o) && b()\nc"],
      ["a\n0 < COUNT && b()", "a\n!Object.isEmpty(o) && b()"],
      ["/* a */ COUNT /* b */", "/* a */ Object.size(o) /* b */"],
      ["!Object.keys(/* a */ o // b\n).length", "Object.isEmpty(/* a */ o // b\n)"],
    ].map(fixed),

    // None of these changes what Object.size or Object.keys does.
    ...[
      "Object.size(a); list.map(Object.isEmpty); COUNT",
      "const { keys } = Object, entries = Object.entries; COUNT",
      "Object.hasOwn = f; Object.defineProperty(Object, 'is', {}); COUNT",
      "a.constructor === Object; a instanceof Object; Object(a); names[Object] = a; COUNT",
      "expect.any(Object); expect(a).toBeInstanceOf(Object); COUNT",
      "eval(a); COUNT",
      "const v = { blank: Object.isEmpty }; export default Object.size; COUNT",
      "props = { a: Object, b: [Object, Array] }; a.size = 1; COUNT",
      "exports.Object = a; f(Flags.Object); COUNT",
      "function f(Object) { Object = a } COUNT",

      // These run where they stand.
      "page.evaluate(f, COUNT)",
      "page.evaluate(f).then(() => COUNT)",
      "exec('ls', () => COUNT)",
      "function f() { return COUNT } page.evaluate(g, f()); `${f()} ${f.name}`",
      "function f(a) { return `${a}` + COUNT }",
      "function f() { return COUNT } (f) => String(f)",
      "const a = { b: 1, m() { return COUNT } }, { b } = a; `${a} ${b}`",
      "class A { get size() { return COUNT } toString() { return `${this.size}` } }",
      ...[
        "(file) => `${file.size} bytes`",
        "(file) => (total += file.size)",
        "const file = open(); String(file.size) + file.size.toString() + [file.size].join()",
        "page.evaluate(f, file.size); /a/.exec(file.size)",
        "class File { toString() { return `${this.size} bytes` } }",
        "const file = { size: 1, toString() { return `${this.size} bytes` } }",
      ].flatMap((other) => [
        `class A { size() { return COUNT } } ${other}`,
        `const a = { size: () => COUNT }; ${other}`,
        `A.prototype.size = function () { return COUNT }; ${other}`,
      ]),
      "class A { size() { return COUNT } toString() { return `${this.cache.size}` } }",
      "const a = { file, size: () => COUNT }; `${a.file.size} bytes`",
      "html`<p @click=${() => COUNT}></p>`",
      "f({ where: () => COUNT })",
      "function f() { a('worklet'); return COUNT }",
    ].map((code) => ({ ...keepsTheNumber(code), errors: [{ messageId: "size" }] })),

    {
      code: "Object.keys(a).length === Object.keys(b).length",
      output: "Object.size(a) === Object.size(b)",
      errors: [
        { messageId: "size", column: 1, endColumn: 22 },
        { messageId: "size", column: 27 },
      ],
    },
    {
      ...keepsTheNumber("<p>{COUNT && <b />}</p>"),
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    },

    ...[
      ["Object.values(o).length", "Object.size(o)"],
      ["Object.entries(o).length", "Object.size(o)"],
      ["Object.entries(o).length === 0", "Object.isEmpty(o)"],
      ["if (Object.values(o).length);", "if (!Object.isEmpty(o));"],
    ].map(suggested),
    ...sentAway.map((code) => doubted(2)(`\n${code}`)),
    doubted(1)("'worklet'; COUNT"),

    ...[
      "Object/* a */.keys(o).length",
      "Object.keys/* a */(o).length",
      "Object.keys(o)/* a */.length",
      "Object.values(o) // a\n.length",
      "COUNT === /* a */ 0",
      "!(/* a */ COUNT)",
    ].map(becauseOfLine(1)),
    withheld(["Object.keys(o)\n// a\n.length", 2]),

    ...[
      "Object.size = (o) => COUNT",
      "Object.size = (o) => Object.entries(o).length",
      "Object.isEmpty ??= (o) => !COUNT",
    ].map(becauseOfLine(1)),

    ...[
      "Object['size'] = f",
      "Object[name] = f",
      "Object.keys = f",
      "delete Object.size",
      "({ a: Object.size } = b)",
      "globalThis.Object.size = f",
      "globalThis['Object'].size = f",
      "Object.__defineGetter__('size', f)",
      "Object.defineProperty(Object, 'size', { value })",
      "stub(Object, 'keys')",
      "put(Object, 'size', f)",
    ].map((code) => withheld([`COUNT;\n${code}`, 2])),

    // Object, or one of our methods, goes where the rule does not follow it.
    ...[
      "Object.defineProperty(Object, name, { value })",
      "Object.defineProperties(Object, { isEmpty: { value } })",
      "Object.assign(Object, helpers)",
      "Object.assign.call(null, Object, helpers)",
      "Reflect.set(window.Object, name, f)",
      "(0, _assign.default)(Object, helpers)",
      "anyName(Object)",
      "new Patcher(Object)",
      "function put(a, target) { target[a] = f } put(name, Object)",
      "(function (O) { O.size = f }).call(this, Object)",
      "let O; O = Object; const P = O; P.size = f",
      "const O = a ? b : c || Object; Object.assign(O, helpers)",
      "const { Object: O } = globalThis; O.size = f",
      "function f(O = Object) { O.size = g }",
      "for (const type of [Object, Array]) type.isEmpty = f",
      "[Object, Array].forEach((type) => { type.isEmpty = f })",
      "const native = Object.size",
      "const { size = fallback } = Object",
      "if (a && Object.size) b()",
    ].map((code) => doubted(2)(`COUNT;\n${code}`)),
    withheld(["COUNT;\nglobalThis.Object = a", 2]),

    ...[
      "Object.size ? Object.size(o) : COUNT",
      "Object.size?.(o) ?? COUNT",
      "const size = Object.size || ((o) => COUNT)",
      "if (typeof Object.size !== 'function') COUNT",
      "if (Object.size === undefined) COUNT",
      "if (!('size' in Object)) COUNT",
      "if (!Object.hasOwn(Object, 'size')) COUNT",
      "if (!Object.hasOwnProperty('size')) COUNT",
    ].map(becauseOfLine(1)),

    ...[
      ["with (a)\nCOUNT", 1],
      ["function f() { COUNT;\neval(a) }", 2],
      ["COUNT;\n{ function Object() {} }", 2],
    ]
      .map(withheld)
      .map(sloppy),
  ],
});

export const typescript = asGlobal({
  valid: [
    "(COUNT as number) = 0",
    "COUNT!++",
    "delete (COUNT as any)",
    "(COUNT as any)()",
    "declare const Object: any; COUNT",
    "namespace A { export const Object = b; COUNT }",
    "enum A { Object, b = COUNT }",
  ].map(expand),

  invalid: [
    ...["COUNT as 1 | 2", "COUNT! + 1", "<any>COUNT", "if ((COUNT && a) as number);"].map(
      keepsTheNumber,
    ),
    ...[
      "COUNT! === 0",
      "(COUNT as number) === 0",
      "(COUNT satisfies number) < 1",
      "COUNT === (0 as number)",
      "!<any>COUNT",
    ].map(isEmpty),
    ...["Boolean(COUNT)!", "@Boolean(COUNT) class A {}"].map(keepsTheTruth),
    ...[
      ["Object.keys(o)!.length", "Object.size(o)"],
      ["Object!.keys!(o!).length", "Object.size(o!)"],
      ["(Object as any).keys(o).length", "Object.size(o)"],
      ["(Object.keys(o) as (keyof A)[]).length", "Object.size(o)"],
      ["Object.keys(o as object).length", "Object.size(o as object)"],
      ["Object.keys<() => void>(o).length", "Object.size(o)"],
      ["(Object.keys<A>)(o).length", "Object.size(o)"],
      ["if (COUNT as number);", "if (!Object.isEmpty(o));"],
      ["COUNT > 0 satisfies boolean", "!Object.isEmpty(o) satisfies boolean"],
      ["let a: Object = COUNT", "let a: Object = Object.size(o)"],
    ].map(fixed),
    doubted(1)("const O = Object as any; O!.size = (o: {}) => COUNT"),
    doubted(1)("page.evaluate<number>((() => COUNT) as F)"),
    suggested(["Object.values<A>(o).length", "Object.size(o)"]),
    ...[
      ["(Object.keys(o) as /* a */ A[]).length", 1],
      ["Object.keys</* a */ A>(o).length", 1],
      ["(Object as any).size = (o: {}) => COUNT", 1],
      ["a = COUNT === 0 as number\n[b] = c", 1],
    ].map(withheld),
  ],
});

/** TypeScript's parser takes `let` for a keyword here. */
export const onlyJavascript = asGlobal({
  valid: [],
  invalid: [sloppy(withheld(["let\n!COUNT", 2]))],
});
