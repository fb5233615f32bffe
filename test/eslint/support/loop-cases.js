// Cases for the option `loops`. Each is the body of a function, which a test also runs. To keep the
// lists readable, FOR stands for a loop's head, ANY for the test for a key, and SIZE for the count.
const expand = (body) =>
  `function f(o, n, seen, k) { ${body}\n}`
    .replaceAll("FOR", "for (const key in o)")
    .replaceAll("ANY", "!Object.isEmpty(o || {})")
    .replaceAll("SIZE", "Object.size(o || {})");

const guards = [
  "Object.hasOwn(o, key)",
  "o.hasOwnProperty(key)",
  "Object.prototype.hasOwnProperty.call(o, key)",
  "({}).hasOwnProperty.call(o, key)",
  "hasOwnProperty.call(o, key)",
];

/** Each is a loop, and what is suggested for it. */
export const replaced = [
  ["FOR return;", "if (ANY) return;"],
  ["FOR { throw n; }", "if (ANY) { throw n; }"],
  ["FOR { seen.push(1); return 2; }", "if (ANY) { seen.push(1); return 2; }"],
  ["FOR { n = 7; break; } return n", "if (ANY) { n = 7; } return n"],
  ["FOR { n++; break } return n", "if (ANY) { n++; } return n"],
  ["FOR { n = 7 // why\n break } return n", "if (ANY) { n = 7 // why\n  } return n"],
  ["FOR n = true; return n", "if (ANY) n = true; return n"],
  ["a: FOR return 1;", "a: if (ANY) return 1;"],
  ["if (n) FOR return 1; else return 2", "if (n) { if (ANY) return 1; } else return 2"],
  ["if (n) FOR return false; return true", "if (n) if (ANY) return false; return true"],

  ["FOR { return false; } return true;", "return Object.isEmpty(o || {});"],
  ["FOR return true\nreturn false", "return ANY;"],
  ["FOR return true; return true", "if (ANY) return true; return true"],
  ["FOR { /* why */ return true } return false", "if (ANY) { /* why */ return true } return false"],
  ["FOR return true; /* why */ return false", "if (ANY) return true; /* why */ return false"],

  ...["n++", "++n", "n += 1", "n = n + 1"].map((step) => [
    `FOR { ${step} } return n`,
    "n += SIZE; return n",
  ]),
  ["FOR seen.length++;", "seen.length += SIZE;"],
  ["let c = 0; FOR c++; return c", "let c = 0; c += SIZE; return c"],

  ...guards.flatMap((guard) => [
    [`FOR if (${guard}) n++; return n`, "n += SIZE; return n"],
    [`FOR { if (!${guard}) continue; n++ } return n`, "n += SIZE; return n"],
    [`FOR { if (${guard}) return 1 } return 2`, "if (ANY) return 1; return 2"],
    [`FOR { if (!${guard}) { continue } return 1 }`, "if (ANY) { return 1 }"],
  ]),
  [
    "var h = {}.hasOwnProperty; FOR if (h.call(o, key)) return 1;",
    "var h = {}.hasOwnProperty; if (ANY) return 1;",
  ],
  [
    "\nFOR {\n  if (Object.hasOwn(o, key)) {\n    n = 1;\n    break;\n  }\n}",
    "\nif (ANY) {\n  n = 1;\n}",
  ],
  [
    "\nFOR {\n  if (Object.hasOwn(o, key)) {\n    return `\n  `;\n  }\n}",
    "\nif (ANY) {\n    return `\n  `;\n  }",
  ],

  // The key's variable outlives the loop, but nothing reads the key from it.
  ["for (var key in o) return 1;", "if (ANY) return 1;"],
  ["for (k in o) n++; return n", "n += SIZE; return n"],
  ["n = k; for (k in o) return 1; return k", "n = k; if (ANY) return 1; return k"],
  ["for (k in o) n++; for (k in o) seen.push(k)", "n += SIZE; for (k in o) seen.push(k)"],

  ["for (k in o?.a) return 1;", "if (!Object.isEmpty(o?.a || {})) return 1;"],
  ["for (k in o?.a) n++; return n", "n += Object.size(o?.a || {}); return n"],
  ["(() => { FOR n++ })(); return n", "(() => { n += SIZE; })(); return n"],
  ["for (k in o ?? {}) return 1;", "if (!Object.isEmpty(o ?? {})) return 1;"],
  [
    "for (k in o ?? k0()) return 1; function k0() {}",
    "if (!Object.isEmpty((o ?? k0()) || {})) return 1; function k0() {}",
  ],
  ["for (k in o && {}) return 1;", "if (!Object.isEmpty((o && {}) || {})) return 1;"],
  [
    "for (k in seen.push(1), o) return 1;",
    "if (!Object.isEmpty((seen.push(1), o) || {})) return 1;",
  ],
].map((pair) => pair.map(expand));

const declined = [
  "FOR {}",
  "FOR break;",
  "FOR continue;",
  "FOR seen.push(1);",
  "FOR return key;",
  "FOR return () => key;",
  "FOR if (o[key]) return true;",
  "FOR { if (n) continue; return }",
  "FOR { var a = 1; return }",
  "FOR { n++; seen.push(1) }",
  "FOR { if (++n > 1) return }",
  "FOR n = !n;",
  "FOR n--;",
  "FOR n += 2;",
  "FOR n = k + 1;",
  "FOR seen[key]++;",
  "FOR seen[n++]++;",
  "FOR seen.pop().a++;",
  "let c = 0n; FOR c++;",
  "let c = '1'; FOR c++;",
  "for (k in (n = 0, o)) n++;",
  "a: FOR continue a;",
  "for (const key of o) n++;",
  "for (const [first] in o) n++;",
  "for (seen.key in o) n++;",
  "for (undeclared in o) n++;",

  "FOR if (Object.hasOwn(seen, key)) n++;",
  "FOR if (Object.hasOwn(o, k)) n++;",
  "FOR if (!Object.hasOwn(o, key)) n++;",
  "FOR if (Object.hasOwn(o, key) && o[key]) n++;",
  "FOR if (Object.hasOwn(o, key)) n++; else n--;",
  "FOR { if (Object.hasOwn(o, key)) n++; return }",
  "FOR { if (Object.hasOwn(o, key)) continue; n++ }",
  "FOR { if (!Object.hasOwn(o, key)) break; n++ }",
  "FOR if (seen.has(o, key)) n++;",
  "FOR if (seen.hasOwnProperty(key)) n++;",
  "FOR if (seen.hasOwnProperty(o, key)) n++;",
  "for (k in o()) if (Object.hasOwn(o(), k)) n++;",

  "for (k in o) n++; return k",
  "for (var key in o) return 1; return key",
  "for (k in o) if (Object.hasOwn(o, k)) return 1; return k",
  "for (var key in o) { n = 1; break } return key",
  "for (var key in o) n++; for (key in o) seen.push(key)",
  "for (k in seen) { for (k in o) n++; seen.push(k) }",
  "seen.push(() => k); for (k in o) return;",
  "try { for (k in o) return } finally { seen.push(k) }",
  "(() => { for (k in o) return })(); return k",

  // The object's expression may change the counter, which `+=` would have read already.
  "return async () => { for (const key in await o) n++ }",
  "return function* () { for (const key in yield) n++ }",
  ...["add()", "new add()", "add``", "{ ...o }", "o[add()]", "o || add()", "o.getter"].map(
    (object) => `function add() { n++ } for (k in ${object}) n++;`,
  ),
  "for (k in o.getter) seen.length++;",

  // TypeScript knows that the object is not null only where the loop has run.
  "for (k in o?.errors) throw Error(o.name);",
  "for (k in o?.errors()) { seen.push(o.name); break }",
  "for (k in this.a) if (Object.hasOwn(this.a, k)) return this.a.b;",
  "FOR return o.name;",
  "FOR o.count++;",
  "a: { FOR break a; return } return o.name",
  "a: do { FOR continue a; return } while (o.name)",

  "let Object; FOR n++;",
].map(expand);

const withheld = [
  ["FOR { /* why */ n++ }", /comment on line 1/],
  ["FOR /* why */ if (Object.hasOwn(o, key)) return;", /comment on line 1/],
  ["Object.size = () => { FOR n++ }", /may change Object.size/],
];

const options = [{ loops: true, import: false }];
const suggestion = (code, output, more) => ({
  code,
  options,
  output: null,
  errors: [{ messageId: "loop", suggestions: [{ messageId: "replace", output }] }],
  ...more,
});

export const loops = {
  valid: [
    ...declined.map((code) => ({ code, options })),
    { code: "export let k; for (k in o) n++;", options },
    // Without the option.
    expand("FOR n++;"),
    { code: expand("FOR n++;"), options: [{ import: true }] },
  ],
  invalid: [
    ...replaced.map(([code, output]) => suggestion(code, output)),
    ...withheld.map(([body, message]) => ({
      code: expand(body),
      options,
      output: null,
      errors: [{ message }],
    })),
    ...[
      ["FOR n++;", /Not fixed: for…in also visits inherited keys, and calls other Proxy traps\.$/],
      ["FOR if (Object.hasOwn(o, key)) n++;", /Not fixed: for…in calls other Proxy traps\.$/],
      ["FOR { if (!o.hasOwnProperty(key)) continue; n++ }", /Not fixed: for…in calls other/],
    ].map(([body, message]) => ({
      code: expand(`${body} // The message`),
      options,
      errors: [
        {
          message,
          suggestions: [{ messageId: "replace", output: expand("n += SIZE; // The message") }],
        },
      ],
    })),
    suggestion(
      'import "a";\nfunction isEmpty(o) { for (const k in o) return false; return true; }',
      'import "a";\nimport { isEmpty as objectIsEmpty } from "object-size";\nfunction isEmpty(o) { return objectIsEmpty(o || {}); }',
      { options: [{ loops: true, import: true }] },
    ),
  ],
};
