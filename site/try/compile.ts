// Makes a script of the input. It stays as typed, but for what a script cannot say: `import`,
// `export` and top-level `await`. A last line tells worker.ts's `$page` of its variables.
import type { ImportDeclaration, Node } from "estree";
import { endingOf } from "./ending.ts";
import { parseInput } from "./parse.ts";
import { changedBy, functions, namesIn, nodesIn, rangeOf } from "./syntax.ts";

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
  const characters = text.split("");
  const wrap = (node: Node, before: string, after = ""): void => {
    const [start, end] = rangeOf(node);
    characters[start] = before + characters[start];
    characters[end - 1] += after;
  };

  const last = withoutExport(statements.at(-1)!);
  const awaits = statements
    .flatMap((it) => nodesIn(it, functions))
    .some((it) => it.type === "AwaitExpression" || ("await" in it && it.await));

  for (const node of statements.flatMap((it) => nodesIn(it))) {
    if (node.type === "ImportExpression") wrap(node, "$page.");
  }
  // In `({}).a = 1`, no variable holds the object that changes.
  const place = last.type === "ExpressionStatement" ? changedBy(last.expression) : undefined;
  const owner = place?.type === "MemberExpression" && !namesIn(place)[0] ? place.object : undefined;
  if (owner) wrap(owner, "($page.owner = ", ")");
  // A script has a result, but the function that `await` needs has none.
  for (const node of awaits ? nodesIn(last, functions) : []) {
    if (node.type === "ExpressionStatement") wrap(node.expression, "$page.result = (", ")");
  }

  for (const node of statements) {
    const [start, end] = rangeOf(node);
    const inner = withoutExport(node);
    const keywords = /^export\s*(default\b)?/.exec(text.slice(start))?.[0].length ?? 0;
    if (/^(Import|Export)/.test(node.type)) {
      characters.fill("", start, inner === node ? end : start + keywords);
    }
    if (node.type === "ImportDeclaration") wrap(node, asRequire(node));
    if (node.type === "ExportDefaultDeclaration" && !("id" in inner && inner.id)) {
      wrap(node, inner === last ? "$page.result = " : "0, ");
    }
    // The manual marks a line that is meant to throw, and goes on after it.
    if (node.type === "ExpressionStatement" && /^ \/\/ throws \w*Error$/my.test(text.slice(end))) {
      wrap(node, "try { ", " } catch (error) { $page.expected(error) }");
    }
    // Or a next line that now starts with a bracket would continue this one.
    wrap(node, "", ";");
  }

  // A declaration leaves the script's result as it is.
  const ownerText = owner && text.slice(...rangeOf(owner));
  const ending = endingOf(statements.map(withoutExport), ownerText);
  const script = `${characters.join("")}\nvar {} = $page.ending = ${ending};`;
  return awaits ? `$page.running = (async () => {${script}})()` : script;
};
