import type { Run } from "../../runner/core/run.ts";
import { wasNotRun, type Verdict } from "../../runner/core/verdict.ts";
import { byId, count, create } from "../lib/dom.ts";

/** What the page knows of a test file. `note` names an engine bug that may explain a failure. */
export type TestFile = { description: string; source: string; note: string };

/** The verdicts that share a row, and the parts of it that change as more come. */
type Row = { verdicts: Verdict[]; summary: HTMLElement; body: HTMLElement };

const shortName = (file: string): string => file.replace(/^test\/(built-ins\/)?/, "");

/** One file, with each mode that failed. It opens to show the source. */
const fillFailure = ({ verdicts, summary, body }: Row, test: TestFile): void => {
  const reasons = new Set(verdicts.map(({ reason }) => reason));
  const lines = [...reasons].map((reason = "") => {
    const modes = verdicts.filter((it) => it.reason === reason).map(({ mode }) => mode);
    const text = reason.length > 500 ? `${reason.slice(0, 500)}…` : reason;
    return create("small", `In ${modes.join(" and ")} mode: ${text}`);
  });
  const name = create("small", create("code", shortName(verdicts[0]!.file)));
  summary.replaceChildren(test.description, name, ...lines, test.note);
  if (body.hasChildNodes()) return;
  body.append(Object.assign(create("pre", create("code", test.source)), { tabIndex: 0 }));
};

/** All the tests that did not run for one reason. It opens to show their files. */
const fillFolded = ({ verdicts, summary, body }: Row, { file, reason }: Verdict): void => {
  summary.textContent = `${reason} (${count(verdicts.length, "test")})`;
  if (verdicts.filter((it) => it.file === file).length > 1) return;
  body.append(create("small", create("code", shortName(file))));
};

export const clearResults = (): void => {
  for (const id of ["results", "save"]) byId(id).hidden = true;
  for (const total of byId("results").querySelectorAll("dd")) {
    total.textContent = "0";
    total.parentElement!.className = "";
  }
  for (const row of byId("results").querySelectorAll("details")) row.remove();
  for (const list of byId("results").querySelectorAll("section")) list.hidden = true;
};

/** Returns a function that adds each verdict of one run to the page. `files` is keyed by path. */
export const showResults = (files: Map<string, TestFile>): ((verdict: Verdict) => void) => {
  const rows = new Map<string, Row>();

  const rowFor = (list: string, key: string): Row => {
    let row = rows.get(list + key);
    if (!row) {
      row = { verdicts: [], summary: create("summary"), body: create("div") };
      rows.set(list + key, row);
      byId(list).append(create("details", row.summary, row.body));
      byId(list).hidden = false;
    }
    return row;
  };

  return (verdict) => {
    const outcome = verdict.outcome.replace(" ", "-");
    const total = byId(`total-${outcome}`);
    total.textContent = String(Number(total.textContent) + 1);
    total.parentElement!.className = outcome;
    byId("results").hidden = false;
    if (outcome === "passed") return;

    const ran = outcome !== "skipped" && !wasNotRun(verdict);
    const row = rowFor(outcome, ran ? verdict.file : verdict.reason!);
    row.verdicts.push(verdict);
    if (ran) fillFailure(row, files.get(verdict.file)!);
    else fillFolded(row, verdict);
  };
};

export const offerToSave = (run: Run): void => {
  const link = byId<"a">("report");
  const json = new Blob([`${JSON.stringify([run], null, 2)}\n`], { type: "application/json" });
  URL.revokeObjectURL(link.href);
  link.href = URL.createObjectURL(json);
  link.download = `object-size-${run.engine}.json`;
  Object.assign(byId("save"), { hidden: false, onclick: () => link.click() });
};
