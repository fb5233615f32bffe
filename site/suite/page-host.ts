import { delay } from "es-toolkit";
import { runInFrame } from "../../runner/core/frame.ts";
import type { Host, Result } from "../../runner/core/host.ts";
import type { Scenario } from "../../runner/core/program.ts";
import { setDeadline } from "./deadline.ts";

/**
 * Runs each test in a frame, until the signal makes it throw. The page cannot answer Stop while a
 * test runs, so a pasted script first gets a second or two, and then four times as long at each
 * try, up to the time limit. `onWait` gets a test that is tried again, and then nothing.
 */
export const pageHost = (signal: AbortSignal, onWait: (scenario?: Scenario) => void): Host => {
  const run = async (scenario: Scenario, setup: string, time: number): Promise<Result> => {
    if (time > 2000) {
      const shorter = await run(scenario, setup, time / 4);
      if (!shorter.timedOut) return shorter;
      onWait(scenario);
      // Time to paint, and to handle a click that has been waiting.
      await delay(100);
    }
    signal.throwIfAborted();
    const isLate = setDeadline(time);
    return { scenario, ...(await runInFrame(scenario, setup)), timedOut: isLate() };
  };
  return async function* ({ scenarios, setup, timeout }) {
    for (const it of scenarios) yield await run(it, setup, timeout).finally(onWait);
  };
};
