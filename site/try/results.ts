import type { RivalRow } from "../../scripts/site/data.ts";
import { byId, count, create, row, type Content } from "../lib/dom.ts";
import { cut } from "./describe.ts";
import type { Answer, Finding, Method, Standing } from "./findings.ts";

const standings: Record<Standing, string> = {
  counts: "Yes",
  symbol: "No: the key is a Symbol",
  hidden: "No: not enumerable",
  absent: "No: the Proxy lists it, but has no such property",
};

const code = (text: string): HTMLElement => create("code", text);

const withCode = (label: string): HTMLElement =>
  create("span", ...label.split("`").map((part, index) => (index % 2 ? code(part) : part)));

const add = (id: string, ...contents: Content[]): void => {
  byId(id).append(...contents);
  byId(id).closest("section")!.hidden = false;
};

const shown = ({ threw, text }: Answer): Content =>
  threw ? create("span", "throws ", create("small", text)) : text;

const agree = (one: Answer, other: Answer): boolean =>
  one.threw === other.threw && (one.threw || one.text === other.text);

export const clearResults = (): void => {
  for (const part of byId("results").querySelectorAll("[id]")) part.replaceChildren();
  for (const section of byId("results").querySelectorAll("section")) section.hidden = true;
};

/** Returns a function that adds each finding of one run to the page. `labels` are compile's. */
export const showResults = (rivals: RivalRow[], labels: string[]): ((finding: Finding) => void) => {
  const ours = new Map<Method, Answer>();
  const rivalRows: HTMLTableRowElement[] = [];
  let traps: HTMLElement[] = [];

  const addRivals = (): void => {
    for (const { label, hasSize } of rivals) {
      rivalRows.push(row(withCode(label), hasSize ? "no answer" : "no such function", "no answer"));
    }
    add("rivals", ...rivalRows);
  };

  return (finding) => {
    switch (finding.kind) {
      case "value": {
        const label = cut(labels[finding.index]!.replace(/\s+/g, " "), 80);
        const isPlain = label.replaceAll(" ", "") === finding.preview.replaceAll(" ", "");
        if (label && !isPlain) add("origin", code(label), " is:");
        add("value", finding.preview);
        break;
      }
      case "trap": {
        const { proxy, trap, key, handled } = finding;
        const how = create(
          "small",
          `Proxy ${proxy}${handled ? "" : ", no trap: goes to its target"}`,
        );
        traps.push(create("li", code(`${trap}(${key})`), " ", how));
        break;
      }
      case "answer": {
        const name = `Object.${finding.method}`;
        ours.set(finding.method, finding.answer);
        add(
          "answers",
          create("div", create("dt", code(name)), create("dd", shown(finding.answer))),
        );
        if (finding.traps === 0) break;
        const more = finding.traps - traps.length;
        const rest = more ? create("p", `And ${count(more, "more trap")}.`) : "";
        add("traps", create("div", create("h3", code(name)), create("ol", ...traps), rest));
        traps = [];
        break;
      }
      case "collection": {
        const { name, size } = finding;
        const text = `The entries of a ${name} are not keys. To count them, use its \`size\`, which is ${size}.`;
        add("hint", withCode(text));
        break;
      }
      case "keys": {
        const some = finding.shown < finding.total ? ` Here are the first ${finding.shown}.` : "";
        add("key-count", `It has ${count(finding.total, "own key")}.${some}`);
        break;
      }
      case "key":
        add("keys", row(code(finding.key), finding.value, standings[finding.standing]));
        break;
      case "rival": {
        const { index, method, answer } = finding;
        if (rivalRows.length === 0) addRivals();
        const cell = rivalRows[index]!.cells[method === "size" ? 1 : 2]!;
        cell.replaceChildren(shown(answer));
        if (!agree(answer, ours.get(method)!)) cell.append(" ", create("mark", "differs"));
      }
    }
  };
};
