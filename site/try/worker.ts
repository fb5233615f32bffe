// Runs after the built script. The first two imports take built-ins before modules.ts wraps them.
import { restoreBuiltIns } from "./built-ins.ts";
import { show } from "./print.ts";
import { report, reportTo } from "./channel.ts";
import { compare } from "./compare.ts";
import { closeConsole, print } from "./console.ts";
import { require } from "./modules.ts";
import { noteDeclared, subjectOf } from "./subject.ts";
import { describeThrown, locateThrown, noteThrow } from "./thrown.ts";

// oxlint-disable-next-line no-eval -- the page is a console
const evaluate = eval;

/** What compile.ts's scripts use. They set `running`, `result` and `ending`. */
const $page = Object.assign(Object.create(null), {
  require,
  import: async (name: string): Promise<unknown> => require(name),
  declare: noteDeclared,
  throw: noteThrow,
  expected: (error: unknown): void => print("log", `Threw, as marked: ${describeThrown(error)}`),
});
Object.defineProperty(self, "$page", { value: $page });

const noValue = "There is no value to explain. Call `Object.size` on one: `Object.size({ a: 1 })`.";

const run = async (script: string): Promise<string> => {
  let result;
  try {
    const completion = evaluate(`${script}\n//# sourceURL=your-code`);
    result = $page.running ? await $page.running : completion;
    if ("result" in $page) result = $page.result;
  } catch (error) {
    restoreBuiltIns();
    report("threw", locateThrown(error));
  }
  // A timer may still change the result, which must be printed as the answers find it.
  await closeConsole();
  restoreBuiltIns();
  if ($page.ending) report("print", "result", show(result));
  const subject = subjectOf(result, $page.ending?.isMeant);
  if (subject) return compare(subject.value, subject.origin);
  if ($page.ending) report("prose", "no-value", noValue);
  return "";
};

onmessage = async ({ data, ports }: MessageEvent<string>): Promise<void> => {
  reportTo(ports[0]!);
  try {
    report("end", await run(data));
  } catch (error) {
    report("end", `The value threw ${describeThrown(error)}`);
  }
};
