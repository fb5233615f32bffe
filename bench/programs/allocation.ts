// How many bytes a script allocates. Each engine has to be asked in a way of its own.
import { once, sum } from "es-toolkit";
import type { EngineName } from "../../native/builder/recipes.ts";
import { runIn } from "../../scripts/lib/run-in.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";

type Meter = {
  flags: string[];
  env?: () => Promise<Record<string, string>>;
  /** Code to run before the script, and once its job has finished. */
  start?: string;
  end?: string;
  /** Finds the bytes in all that the shell printed. */
  read: (output: string) => number;
};

const figures = (name: string, output: string): number[] =>
  output.match(new RegExp(`(?<=\\b${name}=)\\d+`, "g"))?.map(Number) ?? [NaN];

const allocated = (output: string): number => figures("allocated", output)[0]!;

const preloadMallocTotal = once(async () => {
  const folder = makeScratch();
  const source = inProject("bench/programs/malloc-total.c");
  await runIn(folder, "gcc", ["-O2", "-shared", "-fPIC", "-o", "total.so", source]);
  return { LD_PRELOAD: `${folder}/total.so` };
});

export const meters: Record<EngineName, Meter> = {
  // QuickJS takes everything from malloc.
  quickjs: { flags: [], env: preloadMallocTotal, read: allocated },
  // SpiderMonkey keeps no total. With no nursery and no collection, the heap's growth is the total.
  spidermonkey: {
    flags: ["--no-ggc"],
    start: `gcparam("maxBytes", 2 ** 32 - 1);
      gcparam("allocationThreshold", 3000);
      gcparam("mallocThresholdBase", 3000);
      gc();
      var heap = performance.mozMemory.gc;
      var heapBytes = () => heap.gcBytes + heap.zone.mallocBytes;
      var atStart = { bytes: heapBytes(), collections: heap.majorCount };`,
    end: `assertEq(heap.majorCount, atStart.collections);
      print("allocated=" + (heapBytes() - atStart.bytes));`,
    read: allocated,
  },
  // The heap's growth between collections. The trace's own "allocated" counts some bytes many times.
  v8: {
    flags: ["--trace-gc-nvp", "--no-incremental-marking", "--expose-gc"],
    end: "gc();",
    read: (output) =>
      sum(figures("total_size_before", output)) -
      sum(figures("total_size_after", output).slice(0, -1)),
  },
  // JavaScriptCore keeps no total either. Its heap's size leaves out the text of strings, so this
  // takes the growth of the process, with no collection.
  jsc: {
    flags: ["--useGC=0"],
    start: "var atStart = MemoryFootprint().current;",
    end: `print("allocated=" + (MemoryFootprint().current - atStart));`,
    read: allocated,
  },
};
