import { setMaxListeners } from "node:events";
import os from "node:os";
import { Readable } from "node:stream";
import type { Result } from "../core/host.ts";
import type { Scenario } from "../core/program.ts";

/**
 * Runs a test on each processor, and yields the results in order. The signal stops the tests that
 * are still running when the caller stops.
 */
export async function* inParallel(
  scenarios: Scenario[],
  run: (scenario: Scenario, signal: AbortSignal) => Promise<Result>,
): AsyncIterable<Result> {
  const controller = new AbortController();
  const { signal } = controller;
  // Without the high mark, one slow test would hold up those behind it.
  const options = { concurrency: os.availableParallelism(), highWaterMark: scenarios.length };
  setMaxListeners(0, signal);
  try {
    yield* Readable.from(scenarios).map((scenario) => {
      signal.throwIfAborted();
      return run(scenario, signal);
    }, options);
  } finally {
    controller.abort();
  }
}
