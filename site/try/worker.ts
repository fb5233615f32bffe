// Runs after the built script, and asks every question of one value. The visitor's code may replace
// any built-in, so these are taken first, and no iterator or array method is used.
// @ts-expect-error: this part of jQuery, which needs no document, has no types.
import { jQuery } from "jquery/src/core.js";
import { rivalsWith, type Answers } from "../../scripts/docs/compared.ts";
import { describe, describeThrown } from "./describe.ts";
import { evaluate } from "./evaluate.ts";
import type { Answer, Finding, Method } from "./findings.ts";
import { indexCount, reportEntries, reportKeys } from "./inspect.ts";
import { modulesWith } from "./modules.ts";
import { preview } from "./preview.ts";
import { watchProxies } from "./proxies.ts";

const { size, isEmpty } = Object as unknown as Required<Answers>;
const ours = { size, isEmpty };
const modules = modulesWith({ ...ours }, jQuery);
const rivals = rivalsWith(jQuery);

const maxTraps = 20;
const maxIndices = 2_000_000;

const answerOf = (ask: Answers["isEmpty"], value: unknown): Answer => {
  try {
    return { threw: false, text: describe(ask(value)) };
  } catch (error) {
    return { threw: true, text: describeThrown(error) };
  }
};

/** Resolves to why it could not finish, if so. It throws what the code throws. */
const examine = async (body: string, report: (finding: Finding) => void): Promise<string> => {
  let tracing = false;
  let traps = 0;
  let trapRan = false;
  const renumber = watchProxies((proxy, trap, handled, args) => {
    trapRan ||= handled;
    if (!tracing || ++traps > maxTraps) return;
    report({ kind: "trap", proxy, trap, handled, key: args.length > 1 ? describe(args[1]) : "" });
  });

  const choice = await evaluate(body, modules);
  if (!choice) return "This code has no value to measure. End it with one, such as { a: 1 }.";
  let { value } = choice;
  trapRan = false;
  report({ kind: "value", index: choice.index, preview: preview(value) });

  // A trap can change what its Proxy says next, so the next question gets a new Proxy.
  const prepare = async (rival?: number): Promise<void> => {
    if (trapRan) {
      renumber();
      value = (await evaluate(body, modules))?.value;
      trapRan = false;
    }
    report({ kind: "asking", rival });
  };

  const askOurs = async (method: Method): Promise<boolean> => {
    await prepare();
    traps = 0;
    tracing = true;
    const answer = answerOf(ours[method], value);
    tracing = false;
    report({ kind: "answer", method, answer, traps });
    return !answer.threw;
  };

  const askRival = async (index: number, method: Method): Promise<void> => {
    const ask = rivals[index]![method];
    if (!ask) return;
    await prepare(index);
    report({ kind: "rival", index, method, answer: answerOf(ask, value) });
  };

  const indices = indexCount(value);
  const tooMany = `This value has ${indices} elements. Listing them could use up the tab’s memory`;
  if (indices > maxIndices && typeof value !== "string")
    return `${tooMany}, so it is not measured.`;

  const hasKeys = await askOurs("size");
  await askOurs("isEmpty");
  if (indices > maxIndices) return `${tooMany}, so only the polyfill is asked.`;
  await prepare();
  reportEntries(value, report);
  if (hasKeys) reportKeys(value, report);

  for (let index = 0; index < rivals.length; index++) {
    await askRival(index, "size");
    await askRival(index, "isEmpty");
  }
  return "";
};

// Without this, a `size` that the code gives to Object.prototype would pass for jQuery's.
for (const rival of rivals) Object.setPrototypeOf(rival, null);

onmessage = async ({ data, ports }: MessageEvent<string>): Promise<void> => {
  const report: (finding: Finding) => void = ports[0]!.postMessage.bind(ports[0]);
  try {
    report({ kind: "end", message: await examine(data, report) });
  } catch (error) {
    report({ kind: "threw", error: describeThrown(error) });
  }
};
