import { runInFrame } from "../../runner/core/frame.ts";
import type { Host, Job, Result } from "../../runner/core/host.ts";
import { program, type Scenario } from "../../runner/core/program.ts";
import type { Sandbox } from "../lib/sandbox.ts";

type Seen = Omit<Result, "scenario">;

/** A module's text is no script, so its rehearsal is a call of each method on a like object. */
const rehearsal = (scenario: Scenario, setup: string): string => {
  const text = "var o = Object.create(null); Object.size?.(o); Object.isEmpty?.(o);";
  return program(scenario.module ? { ...scenario, text } : scenario, setup);
};

/** Runs a test in a frame only once it has ended in a worker, which unlike a frame can be stopped. */
const rehearseAndRun = (
  scenario: Scenario,
  { setup, timeout }: Job,
  sandbox: Sandbox,
  signal: AbortSignal,
): Promise<Seen> => {
  const port = sandbox.start(rehearsal(scenario, setup));
  let timer: number;
  return new Promise<Seen>((resolve, reject) => {
    timer = window.setTimeout(resolve, timeout, { output: "", timedOut: true });
    signal.onabort = (): void => reject(signal.reason);
    port.onmessage = (): void => void runInFrame(scenario, setup).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    port.close();
  });
};

/** Milliseconds after which a test is reported as slow. */
const slowAfter = 1000;

/**
 * Runs each test in a frame, until the signal makes it throw. A frame shares the page's thread, so
 * a script that may loop for ever needs a sandbox. `onWait` gets a slow test, and then nothing.
 */
export const pageHost = (
  signal: AbortSignal,
  sandbox?: Sandbox,
  onWait?: (scenario?: Scenario) => void,
): Host =>
  async function* (job) {
    for (const scenario of job.scenarios) {
      signal.throwIfAborted();
      const timer = setTimeout(() => onWait?.(scenario), slowAfter);
      const running = sandbox
        ? rehearseAndRun(scenario, job, sandbox, signal)
        : runInFrame(scenario, job.setup);
      const seen = await running.finally(() => {
        clearTimeout(timer);
        onWait?.();
      });
      yield { scenario, ...seen };
    }
  };
