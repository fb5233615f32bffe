// An exception from a method ends a test before the assertion that would have named the call.
import type { Host } from "./host.ts";
import { keyOf } from "./program.ts";
import { methodsOf, setupFor, type Suite } from "./run.ts";
import type { Subject } from "./subject.ts";
import { failureOf, type Verdict } from "./verdict.ts";
import { returnWhatIsThrown } from "./wording.ts";

/**
 * Runs each test again whose exception does not name its method, to learn which call threw it. The
 * second run changes no outcome, and gives the reason only if it meets the same exception.
 */
export const nameThrowingCalls = async (
  host: Host,
  suite: Suite,
  { prelude }: Subject,
  verdicts: Verdict[],
  timeout: number,
): Promise<Verdict[]> => {
  const methods = methodsOf(suite);
  const isUnexplained = ({ kind, file, reason }: Verdict): boolean =>
    kind === "exception" &&
    methods.some((name) => file.includes(`/${name}/`) && !reason!.includes(`Object.${name}`));
  const keys = new Set(verdicts.filter(isUnexplained).map(keyOf));
  if (keys.size === 0) return verdicts;

  const scenarios = suite.scenarios.filter((it) => keys.has(keyOf(it)));
  const setup = setupFor(suite, prelude) + returnWhatIsThrown(methods);
  const reasons = new Map<string, string | undefined>();
  for await (const result of host({ scenarios, setup, timeout })) {
    if (result.timedOut) break;
    reasons.set(keyOf(result.scenario), failureOf(result)?.reason);
  }
  return verdicts.map((it) => {
    const reason = reasons.get(keyOf(it));
    return reason?.includes(it.reason!) ? { ...it, reason } : it;
  });
};
