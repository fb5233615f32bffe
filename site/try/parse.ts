import { parse, parseExpression, type ParserPlugin } from "@babel/parser";
import type { Program } from "estree";
import { UserError } from "../../scripts/lib/user-error.ts";
import { describeFailure, failureFrom, type Failure } from "../lib/syntax-error.ts";

const hints = {
  quotes: `The code has curly quotes (“ ” or ‘ ’). JavaScript needs straight ones (" or ').`,
  types: "This looks like TypeScript, and only JavaScript runs here. Remove the types.",
};

/** The statements' positions refer to `text`, which may differ from the input by one `lead`. */
export type Parsed = { text: string; statements: Program["body"] };

/** Put before a statement, it makes `{ a: 1 }` an object and not a block. */
const lead = "0,";

/** How many places before a syntax error are tried for the lead. */
const maxTries = 20;

const attempt = (text: string, plugins: ParserPlugin[]): Parsed | Failure => {
  try {
    const { program } = parse(text, {
      plugins: ["estree", ...plugins],
      allowAwaitOutsideFunction: true,
      allowImportExportEverywhere: true,
      attachComment: false,
      ranges: true,
    });
    const { body } = program as unknown as Program;
    return { text, statements: body.filter(({ type }) => type !== "EmptyStatement") };
  } catch (error) {
    return failureFrom(error);
  }
};

const attemptWithLead = (input: string, at: number, plugins: ParserPlugin[]): Parsed | Failure => {
  const result = attempt(input.slice(0, at) + lead + input.slice(at), plugins);
  if ("reason" in result) return { ...result, position: result.position - lead.length };
  const startsStatement = result.statements.some((it) => it.range![0] === at);
  return startsStatement ? result : { reason: "", position: -1 };
};

/** As in a console, a statement may be an object, or a function or class with no name. */
const parseLoosely = (input: string, plugins: ParserPlugin[] = []): Parsed | Failure => {
  let result = attempt(input, plugins);
  if ("text" in result) {
    const last = result.statements.at(-1);
    if (last?.type !== "BlockStatement") return result;
    const asObject = attemptWithLead(input, last.range![0], plugins);
    return "text" in asObject || last.body[0]?.type === "LabeledStatement" ? asObject : result;
  }

  const starts = [...input.slice(0, result.position).matchAll(/{|(async\s+)?function|class/g)];
  for (const { index } of starts.slice(-maxTries)) {
    const next = attemptWithLead(input, index, plugins);
    if ("text" in next) return next;
    // The reading that gets furthest is the one that was meant.
    if (next.position > result.position) result = next;
  }
  return result;
};

/** Throws a UserError that says where the input is not JavaScript, and why if that is known. */
export const parseInput = (input: string): Parsed => {
  const result = parseLoosely(input);
  if ("text" in result) return result;

  const straightened = input.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'");
  let hint = "";
  if (straightened[result.position] !== input[result.position]) hint = hints.quotes;
  else if ("text" in parseLoosely(straightened)) hint = hints.quotes;
  else if ("text" in parseLoosely(input, ["typescript"])) hint = hints.types;
  throw new UserError(`${hint} ${describeFailure(input, result)}`.trim());
};

/** The `#names` that a class's source declares, which no running code can list. */
export const privateNamesIn = (source: string, isStatic: boolean): Set<string> => {
  const node = /^class\b/.test(source) && parseExpression(source, { errorRecovery: true });
  const members = node && node.type === "ClassExpression" ? node.body.body : [];
  const keys = members.flatMap((it) => ("key" in it && !!it.static === isStatic ? it.key : []));
  return new Set(keys.flatMap((it) => (it.type === "PrivateName" ? `#${it.id.name}` : [])));
};
