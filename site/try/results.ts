import { byId, count, create, row, type Content } from "../lib/dom.ts";
import { privateNamesIn } from "./parse.ts";

const code = (text: string): HTMLElement => create("code", text);

const withCode = (markdown: string): HTMLElement =>
  create("span", ...markdown.split("`").map((part, index) => (index % 2 ? code(part) : part)));

const add = (id: string, ...contents: Content[]): void => {
  byId(id).append(...contents);
  byId(id).closest("section")!.hidden = false;
};

/** An answer is a result as text, or "throws" and the error. */
const shown = (text: string): Content =>
  text.startsWith("throws ") ? create("span", "throws ", create("small", text.slice(7))) : text;

/** Another library's answer, if it has the function, and ours. */
type Pair = [theirs: string | undefined, ours: string];

const compared = ([theirs, ours]: Pair): Content => {
  if (!theirs) return "no such function";
  const agree = theirs.split(" ")[0] === ours.split(" ")[0];
  return agree ? shown(theirs) : create("span", shown(theirs), " ", create("mark", "differs"));
};

export type Level = "log" | "warn" | "error";

/** site.css continues a line that is too long just inside its own indentation. */
const indented = (line: string): HTMLElement => {
  const element = create("span", line);
  element.style.setProperty("--indent", `${line.search(/[^ ]|$/)}ch`);
  return element;
};

const traps = create("ol");

export const clearResults = (): void => {
  for (const box of document.querySelectorAll(".console, #value")) box.scrollTop = 0;
  for (const part of [traps, ...document.querySelectorAll("section [id]")]) part.replaceChildren();
  for (const section of document.querySelectorAll("section")) section.hidden = true;
};

/** Each adds one of the worker's findings to the page. */
export const show = {
  text: (id: string, text: string): void => add(id, text),
  print: (id: string, text: string, level: Level = "log"): void => {
    const entry = Object.assign(create("samp"), { className: level });
    for (const line of text.split(/(?<=\n)/)) entry.append(indented(line));
    add(id, entry);
  },
  prose: (id: string, markdown: string): void => add(id, withCode(markdown)),
  trap: (call: string, proxy: number, handled: boolean): void => {
    const how = `Proxy ${proxy}${handled ? "" : ", no trap: goes to its target"}`;
    traps.append(create("li", code(call), " ", create("small", how)));
  },
  /** It follows the first few of the traps that its call ran. */
  answer: (method: string, answer: string, trapCount: number): void => {
    const name = `Object.${method}`;
    add("answers", create("div", create("dt", code(name)), create("dd", shown(answer))));
    if (trapCount === 0) return;
    const more = trapCount - traps.children.length;
    const rest = more ? create("p", `And ${count(more, "more trap")}.`) : "";
    add("traps", create("div", create("h3", code(name)), create("ol", ...traps.children), rest));
  },
  key: (key: string, value: string, counts: string): void =>
    add("keys", row(code(key), code(value), counts)),
  moreKeys: (more: number, counts: string): void =>
    add("keys", row(`and ${more.toLocaleString("en")} more`, "", counts)),
  privateKeys: (source: string, isStatic: boolean): void => {
    for (const name of privateNamesIn(source, isStatic)) show.key(name, "", "No: private");
  },
  rival: (label: string, size: Pair, isEmpty: Pair): void =>
    add("rivals", row(withCode(label), compared(size), compared(isEmpty))),
};
