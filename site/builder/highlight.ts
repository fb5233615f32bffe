import { escape } from "es-toolkit";
import { require } from "../../scripts/lib/project.ts";

// The version that ecmarkup installs does not export its types.
const hljs: {
  getLanguage: (name: string) => object | undefined;
  highlight: (code: string, options: { language: string }) => { value: string };
} = require("highlight.js");

/** A block of code that the keyboard can scroll. An unknown language stays plain. */
export const codeBlock = (code: string, info = ""): string => {
  // The first word names the language. The highlighter knows .mts as ts, and jsonc as json.
  const language = info.replace(/ .*/, "").replace(/^[cm](?=[jt]s$)|(?<=json)c$/, "");
  const html = hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escape(code);
  const caption = `<div><span>${escape(language)}</span></div>`;
  return `<div class="code">${caption}<pre tabindex="0"><code>${html}</code></pre></div>`;
};
