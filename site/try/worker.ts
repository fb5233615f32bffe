// Runs after the built script. The visitor's code may replace any built-in, so the worker's files
// take those that they need first, and use no iterator or array method once the code has started.
import { record } from "./calls.ts";
import { choose } from "./choose.ts";
import { compare } from "./compare.ts";
import { closeConsole, print } from "./console.ts";
import { describeThrown } from "./describe.ts";
import { require } from "./modules.ts";
import { preview } from "./preview.ts";
import { report, reportTo } from "./report.ts";

// oxlint-disable-next-line no-eval -- the page is a console
const evaluate = eval;

/** What compile.ts's scripts use. They set `running`, `result`, `owner` and `ending`. */
const $page = Object.assign(Object.create(null), {
  require,
  import: async (name: string): Promise<unknown> => require(name),
  expected: (error: unknown): void => print(`Threw, as marked: ${describeThrown(error)}`),
});
Object.defineProperty(self, "$page", { value: $page });

const noValue = "This code has no value to measure. End it with one, such as { a: 1 }.";

const run = async (script: string): Promise<string> => {
  let result;
  record.paused = false;
  try {
    result = evaluate(script);
    if ($page.running) result = await $page.running;
    if ("result" in $page) result = $page.result;
    report("text", "result", preview(result));
  } catch (error) {
    report("threw", describeThrown(error));
  }
  await closeConsole();
  record.paused = true;
  const subject = choose($page.ending, result);
  if (subject) return compare(subject);
  return $page.ending ? noValue : "";
};

onmessage = async ({ data, ports }: MessageEvent<string>): Promise<void> => {
  reportTo(ports[0]!);
  try {
    report("end", await run(data));
  } catch (error) {
    report("end", `The value threw ${describeThrown(error)}`);
  }
};
