// Made-up records of the benchmark, with a figure for every case that it times.
import { range } from "es-toolkit";
import {
  caseName,
  groupsOn,
  groupsToday,
  idiomAlone,
  oursAndIdiom,
} from "../../../bench/speed/cases.ts";
import { bareLoop, ours } from "../../../bench/speed/contenders.ts";
import { gathered, withoutLoop } from "../../../bench/speed/timings.ts";
import { browserOf, patched, polyfilled, titleOf } from "../../../bench/speed/platforms.ts";

const stampOn = (engine) => ({
  date: "2000-01-01",
  commit: "1234abc",
  machine: "Linux, 2 cores of Some Processor",
  engine: `${titleOf(engine)} 1.0`,
});

const casesOf = (engine, groups, entrants, time) =>
  gathered(
    range(3).map((run) =>
      Object.fromEntries(
        groups.flatMap(({ method, works }) =>
          works.map((work) => {
            const timings = entrants(method, work).map((contender) => [
              contender,
              contender === bareLoop ? 0 : time({ engine, method, contender, run, ...work }),
            ]);
            return [caseName(method, work), withoutLoop(Object.fromEntries(timings))];
          }),
        ),
      ),
    ),
  );

/** The records by name. Where `time` gives nothing, we take 25 ns and a peer takes 100. */
export const sampleRecords = (time = () => undefined) => {
  const timeOf = (it) => time(it) ?? (it.contender === ours ? 25 : 100);
  const weight = (name, browser) => ({ name, browser, node: 5000, load: [1e7, 1e7, 1e7] });
  const records = {
    weight: {
      ...stampOn("node"),
      weights: [weight(ours, 600), weight(`${ours}/auto`, 1700), weight("library 1.0", 2000)],
    },
  };
  for (const engine of [...polyfilled, ...patched]) {
    const today = browserOf(engine);
    records[`speed/${engine}`] = {
      ...stampOn(engine),
      cases: casesOf(engine, groupsOn(engine), oursAndIdiom, timeOf),
      today: today && {
        engine: stampOn(today).engine,
        cases: casesOf(`${today} today`, groupsToday, idiomAlone, timeOf),
      },
    };
  }
  for (const engine of patched) {
    const loops = [1020, 990, 1001].map((it) => ({ loop: "", unpatched: 1000, patched: it }));
    records[`overhead/${engine}`] = { ...stampOn(engine), loops };
  }
  return records;
};
