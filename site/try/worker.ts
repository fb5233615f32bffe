// Runs after the built script, and asks every question of one expression. That may replace any
// built-in, so these are taken first, and no iterator or array method is used.
// @ts-expect-error: this part of jQuery, which needs no document, has no types.
import { jQuery } from "jquery/src/core.js";
import { rivalsWith, type Answers } from "../../scripts/docs/compared.ts";
import { describe, describeThrown } from "./describe.ts";
import type { Answer, Finding, Method } from "./findings.ts";
import { indexCount, reportEntries, reportKeys } from "./inspect.ts";
import { asScript } from "./parse.ts";
import { watchProxies } from "./proxies.ts";

const { size, isEmpty } = Object as unknown as Required<Answers>;
// oxlint-disable-next-line no-eval -- Running the visitor's code is this worker's job.
const runScript: (script: string) => unknown = globalThis.eval;
const rivals = rivalsWith(jQuery);

const mostTraps = 20;
const mostIndices = 2_000_000;

const answerOf = (ask: Answers["isEmpty"], value: unknown): Answer => {
  try {
    return { threw: false, text: describe(ask(value)) };
  } catch (error) {
    return { threw: true, text: describeThrown(error) };
  }
};

/** Returns why it could not finish, if so. It throws what the expression throws. */
const examine = (script: string, report: (finding: Finding) => void): string => {
  let tracing = false;
  let traps = 0;
  const renumber = watchProxies((proxy, trap, handled, args) => {
    if (!tracing || ++traps > mostTraps) return;
    report({ kind: "trap", proxy, trap, handled, key: args.length > 1 ? describe(args[1]) : "" });
  });

  // Each question gets a value of its own, since asking can change a Proxy or run a getter.
  const evaluate = (rival?: number): unknown => {
    renumber();
    const value = runScript(script);
    report({ kind: "evaluated", rival });
    return value;
  };

  const askOurs = (method: Method, ask: Answers["isEmpty"], value: unknown): boolean => {
    traps = 0;
    tracing = true;
    const answer = answerOf(ask, value);
    tracing = false;
    report({ kind: "answer", method, answer, traps });
    return !answer.threw;
  };

  const first = evaluate();
  const indices = indexCount(first);
  const tooMany = `This value has ${indices} indices. Listing them could use up the tab’s memory`;
  if (indices > mostIndices && typeof first !== "string") return `${tooMany}, so nothing is asked.`;

  const hasKeys = askOurs("size", size, first);
  askOurs("isEmpty", isEmpty, evaluate());
  if (indices > mostIndices) return `${tooMany}, so only the polyfill is asked.`;
  reportEntries(first, report);
  if (hasKeys) reportKeys(evaluate(), report);

  for (let index = 0; index < rivals.length; index++) {
    const askRival = (method: Method, ask: Answers["size"]): void => {
      if (ask) report({ kind: "rival", index, method, answer: answerOf(ask, evaluate(index)) });
    };
    askRival("size", rivals[index]!.size);
    askRival("isEmpty", rivals[index]!.isEmpty);
  }
  return "";
};

// Without this, a `size` that the expression gives to Object.prototype would pass for jQuery's.
for (const rival of rivals) Object.setPrototypeOf(rival, null);

onmessage = ({ data, ports }: MessageEvent<string>): void => {
  const report: (finding: Finding) => void = ports[0]!.postMessage.bind(ports[0]);
  try {
    report({ kind: "end", message: examine(asScript(data), report) });
  } catch (error) {
    report({ kind: "end", message: `The expression failed: ${describeThrown(error)}` });
  }
};
