import { setTimeout } from "node:timers/promises";
import type { SupportedBrowser } from "puppeteer-core";
import { openSite, type OpenSite } from "../../scripts/lib/open-site.ts";
import { bundle } from "../../scripts/lib/bundle.ts";
import { makeScratch, writeScratch } from "../../scripts/lib/scratch.ts";
import type { runInFrame } from "../core/frame.ts";
import type { Launcher, Result } from "../core/host.ts";

declare const host: { runInFrame: typeof runInFrame };

const site = (): Map<string, string> =>
  new Map([
    ["/", '<!doctype html><body><script src="/host.js"></script>'],
    [
      "/host.js",
      bundle('export * from "./runner/core/frame.ts";', {
        format: "iife",
        globalName: "host",
      }),
    ],
  ]);

/** A browser keeps its profile in the temporary folder, and does not say when that is full. */
const whyNotOpen = (error: unknown): never => {
  writeScratch(makeScratch(), [["room", " ".repeat(1_000_000)]]);
  throw error;
};

/** Runs tests in a headless browser, and starts a new one after a test that hangs or crashes it. */
export const browser =
  (kind: SupportedBrowser): Launcher =>
  (command, args) =>
    async function* ({ scenarios, setup, timeout }) {
      let open: OpenSite | undefined;
      try {
        for (const scenario of scenarios) {
          open ??= await openSite(kind, command, { files: site(), args }).catch(whyNotOpen);
          const lost: Omit<Result, "scenario"> = { output: "" };
          const late = { ...lost, timedOut: true };
          const seen = await Promise.race([
            open.page.evaluate((...all) => host.runInFrame(...all), scenario, setup),
            setTimeout(timeout, late, { ref: false }),
          ]).catch(() => lost);
          // The last test answers for a crash as the browser shuts down.
          const mustClose = seen === lost || seen === late || scenario === scenarios.at(-1);
          const ended = mustClose && (await open.close());
          if (mustClose) open = undefined;
          yield { scenario, ...seen, ...ended };
        }
      } finally {
        await open?.close();
      }
    };
