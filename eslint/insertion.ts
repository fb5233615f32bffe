// Where a new import goes, and how it is written, so that it looks like the author's own.
import type { AST, Rule, SourceCode } from "eslint";
import type { Comment, Node } from "estree";
import { scriptFor } from "./components.js";
import { importEqualsOf, requiresIn } from "./module-format.js";
import { functionUsesIn } from "./scope.js";
import { contains, field } from "./syntax.js";

/** Comments that must stay at the top of the file. */
const aboutFile = [
  /^(#!|\/.[!/])/, // A hashbang, a banner for minifiers to keep, or `/// <reference … />`.
  /^..\s*@(?!ts-ignore|ts-expect-error|__|type\b)/, // `// @flow`, `// @ts-check` and the like.
  /@(file|flow|format|jsx|license|module|noflow|preserve|\w+-environment)/,
  /(ignore|disable)[ -](file|all)\b/,
  /[Cc]opyright|©|SPDX-|Licensed|[A-Z]\w+ Licen[cs]e\b|^\W*Licen[cs]e\b/m,
];

/** Comments that apply to the next statement, even across a blank line. */
const aboutStatement =
  /-next-line|^\s*\S+[ -]ignore\b|@ts-expect-error|\$Flow|@(deprecated|param|returns?|template|type)\b/;

/** A docblock with a tag such as `@group` is for a tool like Jest, unless it also gives types. */
const hasPragma = (text: string): boolean =>
  /^\/\*(?![^]*@(param|returns?|template|type)\b)/.test(text) &&
  /[\s*]@(?!__|ts-|(deprecated|example|internal|private|public|see|since|throws)\b)/.test(text);

/** The first comment above a token that is about its statement, and not part of the header. */
const commentOn = (source: SourceCode, start: number, code: AST.Token): Comment | undefined => {
  const comments = source.getCommentsBefore(code);
  const isHeader = (comment: Comment, index: number): boolean => {
    const text = source.getText(comment as never);
    const isDocblock = index === 0 && start === 0 && hasPragma(text);
    return comment.range![0] < start || isDocblock || aboutFile.some((it) => it.test(text));
  };
  const rest = comments.slice(comments.map(isHeader).lastIndexOf(true) + 1);
  return rest.find(({ type, value, range, loc }) => {
    const standsApart = /\n\s*\n/.test(source.text.slice(range![1], code.range[0]));
    const continues = type === "Line" && /^\s*\/\//.test(source.lines[loc!.start.line - 2] ?? "");
    const isLintSetting = /^\s*(eslint|oxlint|globals?)\b/.test(value);
    return aboutStatement.test(value) || !(standsApart || continues || isLintSetting);
  });
};

/** Where a statement ends, with any comment beside it, but not a `;` that starts a later line. */
const endOf = (source: SourceCode, statement: Node): number => {
  const [last, before = last] = source.getLastTokens(statement, 2).reverse();
  const end = last!.value === ";" && last!.loc.start.line > before!.loc.end.line ? before! : last!;
  const beside = source.getCommentsAfter(end).filter((c) => c.loc!.start.line === end.loc.end.line);
  return (beside.pop() ?? end).range![1];
};

const mayEndInSemicolon = /^(TS)?(Import|Export|Expression|Return|Throw|TypeAlias|Variable)/;

/** Gives a statement the quotes and the semicolon that a part of the file has. */
const styledLike = (source: SourceCode, model: Node, statement: string): string => {
  const tokens = source.getTokens(model);
  const strings = tokens.filter(({ type }) => type === "String");
  const isSingle = strings.filter(({ value }) => value[0] === "'").length > strings.length / 2;
  const hasSemicolon = tokens.some(({ value, range }) => {
    const node = value === ";" && source.getNodeByRangeIndex(range[0]);
    return node && mayEndInSemicolon.test(node.type) && range[0] < endOf(source, node);
  });
  return statement.replace(/"/g, isSingle ? "'" : '"') + (hasSemicolon ? ";" : "");
};

/**
 * Puts a statement below the imports that open the file, but above any that may run one of the
 * `uses`. The place is the same for every use, so their fixes overlap and only one is applied.
 */
export const insert = (source: SourceCode, uses: Node[], statement: string): Rule.Fix => {
  let { body, start } = scriptFor(source, uses);
  const requires = statement.startsWith("import") ? [] : requiresIn(source);
  const early = [...uses, ...functionUsesIn(source)];
  let last: Node | undefined;
  for (const node of body) {
    const holds = (inner: Node): boolean => contains(node, inner);
    const loads = node.type === "ImportDeclaration" || importEqualsOf(node) || requires.some(holds);
    if (loads && !early.some(holds)) last = node;
    else if (!field(node, "directive")) break;
    start = endOf(source, node);
  }

  const next = source.ast.tokens.find(({ range }) => range[0] >= start);
  let text = styledLike(source, last ?? source.ast, statement);
  if (/^[([`+/-]/.test(next?.value ?? "") && !text.endsWith(";")) text += ";";
  const { range, loc } = last ?? commentOn(source, start, next!) ?? next!;
  const [indent] = /^[ \t]*/.exec(source.lines[loc!.start.line - 1]!)!;
  const newline = /\r?\n/.exec(source.text)?.[0] ?? "\n";
  if (last) return { range: [start, start], text: newline + indent + text };
  return { range: [range![0], range![0]], text: text + newline + newline + indent };
};
