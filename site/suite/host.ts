import { runInFrame } from "../../scripts/conformance/hosts/frame.ts";
import type { Host } from "../../scripts/conformance/hosts/host.ts";
import { program, type Scenario } from "../../scripts/conformance/program.ts";
import type { Sandbox } from "../lib/sandbox.ts";

/** Whether a test ends in time in a worker, which unlike a frame can be stopped. */
const ends = (port: MessagePort, timeout: number, signal: AbortSignal): Promise<boolean> =>
  new Promise((resolve) => {
    const settle = (ended: boolean): void => {
      clearTimeout(timer);
      port.close();
      resolve(ended);
    };
    const timer = setTimeout(settle, timeout, false);
    port.onmessage = (): void => settle(true);
    signal.onabort = (): void => settle(false);
  });

/** A module's text is no script, so its rehearsal is a call of each method on a like object. */
const rehearsal = (scenario: Scenario, setup: string): string => {
  const text = "var o = Object.create(null); Object.size?.(o); Object.isEmpty?.(o);";
  return program(scenario.module ? { ...scenario, text } : scenario, setup);
};

/**
 * Runs each test in a frame, until the signal makes it throw. A frame shares the page's thread, so
 * a script that may loop for ever needs a sandbox in which each test is rehearsed first.
 */
export const pageHost = (signal: AbortSignal, sandbox?: Sandbox): Host =>
  async function* ({ scenarios, setup, timeout }) {
    for (const scenario of scenarios) {
      signal.throwIfAborted();
      const port = sandbox?.start(rehearsal(scenario, setup));
      const timedOut = port && !(await ends(port, timeout, signal));
      signal.throwIfAborted();
      yield {
        scenario,
        ...(timedOut ? { output: "", timedOut } : await runInFrame(scenario, setup)),
      };
    }
  };
