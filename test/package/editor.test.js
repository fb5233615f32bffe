// What an editor shows for a call, as TypeScript's language service tells it.
import assert from "node:assert/strict";
import ts from "typescript-5";
import { withSlashes } from "../../scripts/lib/project.ts";
import { inApp } from "./app.js";

const declarations = `
  import "object-size/auto";
  import { isEmpty, size } from "object-size";
  declare function a<T>(): T;
  interface Options { size: number; then: string; has: boolean; next?: Options }
  interface Rights { has: boolean; delete: boolean; forEach: boolean }
  interface Branches { then: string; catch: string }
  class Registry extends Map<string, number> {}
  class Point { x = 1; }
  class Link { next(): Link { return this; } }
  const allowed = { has: true, delete: false };`;

const collections = [
  "new Map()",
  "new Map([[1, 2]])",
  "new Set([1])",
  "new WeakMap()",
  "new WeakSet()",
  "new Registry()",
  "new FormData()",
  "new Headers()",
  "new URLSearchParams()",
  "new Map().keys()",
  "(function* () {})()",
  "Promise.resolve({})",
  "a<Promise<any>>()",
  "a<ReadonlyMap<string, number>>()",
  "a<ReadonlySet<object>>()",
  "a<Map<string, number> | Set<number>>()",
];

const others = [
  "{}",
  "{ a: 1 }",
  "{ size: 1, has: () => true, then() {} }",
  "[1]",
  '"text"',
  "1",
  "() => {}",
  "allowed",
  "new Point()",
  "new Link()",
  "new Uint8Array(1)",
  "Object.create(null)",
  "a()",
  "a<any>()",
  "a<never>()",
  "a<object>()",
  "a<Options>()",
  "a<Rights>()",
  "a<Branches>()",
  "a<Partial<Options> | undefined>() ?? {}",
  "a<Record<string, any>>()",
  "a<Record<number, Map<string, number>>>()",
  "a<Map<string, number> | Record<string, number>>()",
];

const otherUses = [
  "<T extends {}>(value: T) => METHOD(value)",
  "<T extends object>(value: T) => METHOD(value)",
  "<T,>(value: T) => METHOD(value ?? {})",
  "<K extends string, V>(value: Record<K, V>) => METHOD(value)",
  "[{}, new Map()].map(METHOD)",
  "[new Map()].filter(METHOD)",
  "({ ask: METHOD })",
  "METHOD.call(null, new Point())",
  "METHOD satisfies (obj: {}) => unknown",
  "((_: {}) => a<never>()) satisfies typeof METHOD",
  "(a<boolean>() ? METHOD : Object.keys)(new Point())",
  "Object[a<'size' | 'isEmpty'>()](new Point())",
];

const file = withSlashes(inApp("example.mts"));
let text = "";
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : ""),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
});

/** Those of the lines that the editor strikes through. All of them must compile. */
const marked = (lines) => {
  text = [declarations, ...lines].join(";\n");
  const lineOf = ({ start }) =>
    lines.at(-text.slice(start).split("\n").length) ?? "the declarations";
  const errors = [
    ...service.getSyntacticDiagnostics(file),
    ...service.getSemanticDiagnostics(file),
  ];
  assert.deepEqual(errors.map(lineOf), []);
  const marks = service.getSuggestionDiagnostics(file).filter((it) => it.reportsDeprecated);
  return [...new Set(marks.map(lineOf))];
};

/** The documentation that appears over the method in a call. */
const hover = (method, value) => {
  marked([`${method}(${value})`]);
  const position = text.lastIndexOf(`${method}(`) + method.length - 1;
  const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, position);
  return [documentation, ...tags.map((tag) => tag.text)].map(ts.displayPartsToString).join("\n");
};

for (const method of ["size", "isEmpty", "Object.size", "Object.isEmpty"]) {
  describe(`in an editor, ${method}`, () => {
    const calls = (values) => values.map((value) => `${method}(${value})`);

    it("is marked on a collection or a Promise", () => {
      assert.deepEqual(marked(calls(collections)), calls(collections));
    });

    it("is not marked on other values, in generic code or as a callback", () => {
      const uses = otherUses.map((use) => use.replace("METHOD", method));
      assert.deepEqual(marked([...calls(others), ...uses]), []);
    });

    it("says what to write instead", () => {
      const advice = method.endsWith("size") ? "`map.size`" : "`map.size === 0`";
      assert.ok(hover(method, "new Map()").includes(advice));
      assert.match(hover(method, "new FormData()"), /\[\.\.\.form\]\.length/);
      assert.match(hover(method, "new WeakMap()"), /WeakMap/);
      assert.match(hover(method, "new Map().keys()"), /\[\.\.\.iterator\]\.length/);
      assert.match(hover(method, "Promise.resolve()"), /await/);
    });

    it("has its documentation where it is a callback", () => {
      marked([`[{}].map(${method})`]);
      const { documentation } = service.getQuickInfoAtPosition(file, text.length - 2);
      assert.match(ts.displayPartsToString(documentation), /Object\.keys\(obj\)/);
    });

    it("has its documentation on every other call", () => {
      for (const value of ["{}", "allowed", "new Point()"]) {
        assert.match(hover(method, value), /Object\.keys\(obj\)/);
      }
    });
  });
}
