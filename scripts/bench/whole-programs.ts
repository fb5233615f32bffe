import { duration } from "./format.ts";
import { library } from "./library.ts";
import { overhead } from "./overhead.ts";

const change = (ratio: number): string =>
  (ratio - 1).toLocaleString("en", {
    style: "percent",
    maximumFractionDigits: 1,
    signDisplay: "exceptZero",
  });

const cost = async (): Promise<string> => {
  const loops = await overhead();
  if ("notRun" in loops) return `The cost of keeping the count: not run, as ${loops.notRun}.`;
  const ratios = loops.map(({ ratio }) => ratio);
  return (
    `Keeping the count has a cost. In ${loops.length} loops that only add or delete properties, the ` +
    `number of instructions changes by ${change(Math.min(...ratios))} to ${change(Math.max(...ratios))}.`
  );
};

const gain = async (): Promise<string> => {
  const { library: name, entries, before, after } = await library();
  const [from, to] = [before, after].map(({ job }) => duration(job * 1e6));
  return (
    `A whole job parses two JSON documents of ${entries.toLocaleString("en")} entries, and compares ` +
    `them with ${name}. After our lint rule fixes that library, the job takes ${to} instead of ` +
    `${from} (${change(after.job / before.job)}).`
  );
};

/** What the built-ins cost a program that never calls them, and gain one that does, as a list. */
export const wholePrograms = async (): Promise<string> => `- ${await cost()}\n- ${await gain()}`;
