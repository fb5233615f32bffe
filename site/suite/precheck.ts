// What the page can say about an implementation before it runs the whole suite on it.
import { parse } from "@babel/parser";
import { attempt } from "es-toolkit";
import type { Host } from "../../runner/core/host.ts";
import { loader, preludeThrew } from "../../runner/core/program.ts";
import { loadFailure, type Suite } from "../../runner/core/run.ts";
import { UserError } from "../../scripts/lib/user-error.ts";
import { describeFailure, failureFrom } from "../lib/syntax-error.ts";

const doesNotLoad = "The script does not load:";

/** The runner makes a function of the script, so an engine's own error may blame that wrapper. */
export const checkSyntax = (script: string): void => {
  if (!attempt(() => Function(script))[0]) return;
  const [error] = attempt(() => parse(script, { allowReturnOutsideFunction: true }));
  if (error) throw new UserError(`${doesNotLoad} ${describeFailure(script, failureFrom(error))}`);
};

const lacks = "It lacks ";
const probe = `
var absent = ["size", "isEmpty"].filter(function (name) { return typeof Object[name] !== "function"; });
if (absent.length > 0) throw new Error("${lacks}" + absent);
`;

/** The names of the methods that `Object` lacks once the prelude has run. */
export const missingMethods = async (
  host: Host,
  suite: Suite,
  prelude: string = "",
  timeout: number,
): Promise<string[]> => {
  const failure = await loadFailure(host, suite, loader(prelude) + probe, timeout);
  if (failure === undefined) return [];
  if (failure.startsWith(`Error: ${lacks}`)) return failure.split(lacks)[1]!.split(",");
  throw new UserError(`${doesNotLoad} ${failure.split(preludeThrew).at(-1)}`);
};
