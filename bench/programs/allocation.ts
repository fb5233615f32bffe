// How many bytes a script allocates. Each engine has to be asked in a way of its own.
import { sum } from "es-toolkit";
import type { EngineName } from "../../native/builder/recipes.ts";

export type Meter = {
  flags: string[];
  env?: Record<string, string>;
  /** Code to run before the script, and once its job has finished. */
  start?: string;
  end?: string;
  /** Finds the bytes in all that the shell printed. */
  read: (output: string) => number;
};

export const meters: Record<EngineName, Meter> = {
  // QuickJS takes everything from malloc, and glibc's libmemusage adds that up.
  quickjs: {
    flags: [],
    env: { LD_PRELOAD: "libmemusage.so" },
    read: (output) => Number(/heap total: (\d+)/.exec(output)?.[1]),
  },
  // SpiderMonkey keeps no total. With no nursery and no collection, the heap's growth is the total.
  spidermonkey: {
    flags: ["--no-ggc"],
    start: `gcparam("maxBytes", 2 ** 32 - 1);
      gcparam("allocationThreshold", 3000);
      gcparam("mallocThresholdBase", 3000);
      gc();
      var heap = performance.mozMemory.gc;
      var usage = () => ({ bytes: heap.gcBytes + heap.zone.mallocBytes, collections: heap.majorCount });
      var atStart = usage();`,
    end: `if (usage().collections === atStart.collections) print("allocated=" + (usage().bytes - atStart.bytes));`,
    read: (output) => Number(/allocated=(\d+)/.exec(output)?.[1]),
  },
  // At each collection, V8 reports what was allocated since the last.
  v8: {
    flags: ["--trace-gc-nvp", "--expose-gc"],
    end: "gc();",
    read: (output) => sum(output.match(/(?<= allocated=)\d+/g)?.map(Number) ?? [NaN]),
  },
};
