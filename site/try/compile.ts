// Turns the input into the body of an async function, which evaluate.ts runs with a `$page`.
import type { ImportDeclaration, Node } from "estree";
import { candidatesIn } from "./candidates.ts";
import { parseInput } from "./parse.ts";
import { childrenOf, countedBy, isFunctionOrClass, nodesIn, rangeOf } from "./syntax.ts";

/** `labels` has the text of each candidate, by the index that `body` offers it with. */
export type Compiled = { body: string; labels: string[] };

/** What an `export` declares or computes, as a statement of its own. */
const withoutExport = (node: Node): Node[] => {
  if (!node.type.startsWith("Export")) return [node];
  const inner = "declaration" in node ? (node.declaration as Node | null) : null;
  if (!inner) return [];
  if (inner.type === "VariableDeclaration" || ("id" in inner && inner.id)) return [inner];
  return [{ type: "ExpressionStatement", expression: inner, range: inner.range } as Node];
};

const asRequire = ({ source, specifiers }: ImportDeclaration): string => {
  const module = `$page.require(${source.raw})`;
  const bindings = specifiers.map((it) => {
    const name = "imported" in it && ("name" in it.imported ? it.imported.name : it.imported.value);
    const part = name && name !== "default" ? `[${JSON.stringify(name)}]` : "";
    return `const ${it.local.name} = ${module}${part};`;
  });
  return bindings.join(" ") || module;
};

/** Throws a UserError for a syntax error. */
export const compile = (input: string): Compiled => {
  const parsed = parseInput(input);
  const statements = parsed.statements.flatMap(withoutExport);
  const candidates = candidatesIn(statements);
  const slice = (start: number, end?: number): string => parsed.text.slice(start, end);

  const edits = new Map<Node, (code: string) => string>();
  const wrap = (node: Node, edit: (code: string) => string): void => {
    const earlier = edits.get(node);
    edits.set(node, (code) => edit(earlier?.(code) ?? code));
  };
  const print = (node: Node): string => {
    if (node.type === "ImportDeclaration") return asRequire(node);
    let [position, end] = rangeOf(node);
    let code = "";
    for (const child of childrenOf(node)) {
      // The key and the value of `{ a }` are the same text.
      if (rangeOf(child)[0] < position) continue;
      code += slice(position, rangeOf(child)[0]) + print(child);
      position = rangeOf(child)[1];
    }
    code += slice(position, end);
    if (node.type === "ImportExpression") code = `$page.${code}`;
    return edits.get(node)?.(code) ?? code;
  };

  // An expression is offered where it stands, so it is evaluated once. A variable is read last.
  const ending: string[] = [];
  const labels = candidates.map((candidate, index) => {
    const offer = (code: string): string => `$page.offer(${index}, "${candidate.role}", ${code})`;
    if ("variable" in candidate) {
      ending.push(offer(candidate.variable));
      return candidate.variable;
    }
    if ("callback" in candidate) {
      wrap(candidate.callback, (code) => `($value) => ${code}(${offer("$value")})`);
      return "";
    }
    const { expression } = candidate;
    wrap(expression, (code) => offer(expression.type === "SpreadElement" ? code : `(${code})`));
    return slice(...rangeOf(expression));
  });

  // The page makes the last count itself, to show its error or its Proxy traps as the answer.
  const [last, best] = [statements.at(-1), candidates.at(-1)];
  if (last?.type === "ExpressionStatement" && best && "expression" in best) {
    const call = nodesIn(last, isFunctionOrClass).find((it) => countedBy(it) === best.expression);
    if (call) edits.set(call, () => `$page.stop(${print(best.expression)})`);
  }

  const lines = statements.map((statement) => {
    // The manual marks a line that is meant to throw, and goes on after it.
    const throws = /^ *\/\/ throws\b/.test(slice(rangeOf(statement)[1]));
    const isGuarded = throws && statement.type === "ExpressionStatement";
    return isGuarded ? `try { ${print(statement)} } catch {}` : print(statement);
  });
  return { body: [...lines, ...ending].join(";\n"), labels };
};
