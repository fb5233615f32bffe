// Makes a script of the input, with the same line numbers. It stays as typed, but for what a script
// cannot say (`import`, `export`, top-level `await`) and for notes to worker.ts's `$page`.
import type { ImportDeclaration, Node } from "estree";
import { editorOf, functions, nodesIn, variablesOf } from "../lib/tree.ts";
import { parseInput } from "./parse.ts";

const asRequire = ({ source, specifiers }: ImportDeclaration): string => {
  const module = `$page.require(${source.raw})`;
  const bindings = specifiers.map((it) => {
    const name = "imported" in it && ("name" in it.imported ? it.imported.name : it.imported.value);
    const part = name && name !== "default" ? `[${JSON.stringify(name)}]` : "";
    return `${it.local.name} = ${module}${part}`;
  });
  return `const ${bindings.join() || `{} = ${module}`}`;
};

const withoutExport = (node: Node): Node =>
  ("declaration" in node && (node.declaration as Node)) || node;

/** Throws a UserError for a syntax error. */
export const compile = (input: string): string => {
  const { text, statements } = parseInput(input);
  if (statements.length === 0) return text;
  const { characters, wrap } = editorOf(text);
  const last = withoutExport(statements.at(-1)!);
  const awaits = statements
    .flatMap((it) => nodesIn(it, functions))
    .some((it) => it.type === "AwaitExpression" || ("await" in it && it.await));

  for (const node of statements.flatMap((it) => nodesIn(it))) {
    if (node.type === "ImportExpression") wrap(node, "$page.");
    const { line } = node.loc!.start;
    if (node.type === "ThrowStatement") wrap(node.argument, ` $page.throw(${line}, (`, "))");
  }
  // A script has a result, but the function that `await` needs has none.
  for (const node of awaits ? nodesIn(last, functions) : []) {
    if (node.type === "ExpressionStatement") wrap(node.expression, "$page.result = (", ")");
  }

  for (const node of statements) {
    const [start, end] = node.range!;
    const inner = withoutExport(node);
    const keywords = /^export\s*(default\b)?/.exec(text.slice(start))?.[0].length ?? 0;
    if (/^(Import|Export)/.test(node.type)) {
      const stop = inner === node ? end : start + keywords;
      characters.fill("", start, stop)[start] = text.slice(start, stop).replace(/./g, "");
    }
    if (node.type === "ImportDeclaration") wrap(node, asRequire(node));
    if (node.type === "ExportDefaultDeclaration" && !("id" in inner && inner.id)) {
      wrap(node, inner === last ? "$page.result = " : "0, ");
    }
    // The manual marks a line that is meant to throw, and goes on after it.
    if (node.type === "ExpressionStatement" && /^ \/\/ throws \w*Error$/my.test(text.slice(end))) {
      wrap(node, "try { ", " } catch (error) { $page.expected(error) }");
    }
    const notes = variablesOf(inner).map((name) => `$page.declare("${name}", () => ${name})`);
    // A declaration leaves the script's result as it is.
    wrap(node, "", `; var {} = [${notes.join()}];`);
  }

  // After a declaration, a script's result would be that of an earlier statement.
  const reset = last.type.endsWith("Declaration") ? "undefined;" : "";
  const isMeant = !reset && !nodesIn(last).some((it) => "name" in it && it.name === "console");
  const script = `${characters.join("")}\n${reset} var {} = $page.ending = { isMeant: ${isMeant} };`;
  return awaits ? `$page.running = (async () => {${script}})()` : script;
};
