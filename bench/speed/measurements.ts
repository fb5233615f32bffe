// Each function measures one thing, prints it, and returns its record.
import { engines, whyAbsent } from "../../runner/engines.ts";
import { formatted } from "../../scripts/lib/markdown.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { stamp } from "../../scripts/lib/records.ts";
import { everyPeer, groupsToday, idiomAlone, oursAndIdiom, type Group } from "./cases.ts";
import { gathered, runOnce, type Cases } from "./timings.ts";
import { overhead } from "./overhead.ts";
import { browserOf, titleAndVersion } from "./platforms.ts";
import type { Timing } from "./race.ts";
import { rowsOf, type OverheadRecord, type SpeedRecord, type WeightRecord } from "./recorded.ts";
import {
  fullTable,
  growthTable,
  overheadTable,
  spreadCell,
  weightTable,
  worstCell,
} from "./table.ts";
import { weights } from "./weight.ts";

const print = async (...blocks: string[]): Promise<void> =>
  console.log(await formatted(blocks.join("\n\n"), inProject("docs/performance.md")));

/** The browser to compare a prototype with, if it has one and that is installed. */
const todayOf = (engine: string): string | undefined => {
  const today = browserOf(engine);
  if (!today || engines[today]!.find()) return today;
  console.error(`The comparison with today's release is not run: ${whyAbsent(today)}`);
  return undefined;
};

export const takeSpeed = async (
  engine: string,
  groups: Group[],
  { runs, forDocs }: { runs: number; forDocs: boolean },
): Promise<SpeedRecord> => {
  const when = stamp(titleAndVersion(engine));
  const entrants = forDocs ? oursAndIdiom : everyPeer(engine);
  const today = forDocs ? todayOf(engine) : undefined;
  const own: Cases<Timing>[] = [];
  const browser: Cases<Timing>[] = [];
  for (let run = 0; run < runs; run++) {
    own.push(await runOnce(engine, groups, entrants));
    if (today) browser.push(await runOnce(today, groupsToday, idiomAlone));
  }

  const cases = gathered(own);
  const rows = rowsOf(engine, cases);
  await print(when.engine, fullTable(rows), growthTable(rows));
  await print(`At worst, against the idiom: ${worstCell(rows)}.`);
  if (runs > 1) await print(`The spread between ${runs} runs: ${spreadCell(rows)}.`);
  return {
    ...when,
    cases,
    ...(today && { today: { engine: titleAndVersion(today), cases: gathered(browser) } }),
  };
};

export const takeOverhead = async (
  engine: string,
  mayBuild: boolean,
): Promise<OverheadRecord | null> => {
  const when = stamp(titleAndVersion(engine));
  const counted = await overhead(engines[engine]!.patch!, { mayBuild });
  if ("notRun" in counted) {
    console.error(`The overhead on ${when.engine} is not run: ${counted.notRun}.`);
    if (mayBuild) process.exitCode = 1;
    return null;
  }
  await print(when.engine, overheadTable(counted));
  return { ...when, loops: counted };
};

export const takeWeight = async (runs: number): Promise<WeightRecord> => {
  const record = { ...stamp(titleAndVersion("node")), weights: weights(runs) };
  await print(weightTable(record.weights));
  return record;
};
