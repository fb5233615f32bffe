// Cases for ESLint's RuleTester. They run on each version of ESLint, and on each parser.
// To keep the lists readable, COUNT stands for the idiom.
const expand = (code) => code.replaceAll("COUNT", "Object.keys(o).length");
const errorsOf = (output) => [{ messageId: output.includes("isEmpty") ? "isEmpty" : "size" }];

const fixed = ([code, output]) => ({ code: expand(code), output, errors: errorsOf(output) });

const keepsTheNumber = (code) => fixed([code, code.replace("COUNT", "Object.size(o)")]);
const keepsTheTruth = (code) => fixed([code, code.replace("COUNT", "!Object.isEmpty(o)")]);
const isEmpty = (code) => fixed([code, "Object.isEmpty(o)"]);
const isNotEmpty = (code) => fixed([code, "!Object.isEmpty(o)"]);

const suggested = ([code, output]) => ({
  code,
  output: null,
  errors: [{ ...errorsOf(output)[0], suggestions: [{ messageId: "replace", output }] }],
});

// The tester fails on a suggestion that a case does not list.
const onlyReported = (code) => ({
  code: expand(code),
  output: null,
  errors: [{ message: /^Use Object\./ }],
});

const sloppy = (test) => ({ ...test, languageOptions: { sourceType: "script" } });

export const javascript = {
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
      "a.constructor === Object; expect.any(Object); Object(a); COUNT",
      "eval(a); COUNT",
    ].map((code) => ({ ...keepsTheNumber(code), errors: [{ messageId: "size" }] })),

    {
      code: "Object.keys(a).length === Object.keys(b).length",
      output: "Object.size(a) === Object.size(b)",
      errors: [
        { message: "Use Object.size() instead of Object.keys().length.", column: 1, endColumn: 22 },
        { messageId: "size", column: 27 },
      ],
    },
    {
      ...keepsTheNumber("<p>{COUNT && <b />}</p>"),
      filename: "view.jsx",
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    },

    ...[
      ["Object.values(o).length", "Object.size(o)"],
      ["Object.entries(o).length", "Object.size(o)"],
      ["Object.entries(o).length === 0", "Object.isEmpty(o)"],
      ["if (Object.values(o).length);", "if (!Object.isEmpty(o));"],
    ].map(suggested),

    ...[
      "Object/* a */.keys(o).length",
      "Object.keys/* a */(o).length",
      "Object.keys(o)/* a */.length",
      "Object.values(o) // a\n.length",
      "COUNT === /* a */ 0",
      "!(/* a */ COUNT)",
      "Object.size = (o) => COUNT",
      "Object.size = (o) => Object.entries(o).length",
      "Object.isEmpty ??= (o) => !COUNT",
      "COUNT; Object['size'] = f",
      "COUNT; Object[name] = f",
      "COUNT; Object.keys = f",
      "COUNT; delete Object.size",
      "COUNT; globalThis.Object.size = f",
      "COUNT; globalThis.Object = a",
      "COUNT; Object.defineProperty(Object, 'size', { value })",
      "COUNT; Object.assign(Object, helpers)",
      "COUNT; stub(Object, 'keys')",
      "const O = Object; O.size = (o) => COUNT",
      "((O) => { O.size = (o) => COUNT })(Object)",
      "Object.size ? Object.size(o) : COUNT",
    ].map(onlyReported),

    ...["with (a) COUNT", "function f() { eval(a); COUNT }", "{ function Object() {} } COUNT"]
      .map(onlyReported)
      .map(sloppy),
  ],
};

export const typescript = {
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
    suggested(["Object.values<A>(o).length", "Object.size(o)"]),
    ...[
      "(Object.keys(o) as /* a */ A[]).length",
      "Object.keys</* a */ A>(o).length",
      "(Object as any).size = (o: {}) => COUNT",
      "a = COUNT === 0 as number\n[b] = c",
    ].map(onlyReported),
  ],
};

/** TypeScript's parser takes `let` for a keyword here. */
export const onlyJavascript = { valid: [], invalid: [sloppy(onlyReported("let\n!COUNT"))] };
