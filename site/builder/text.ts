import { JSDOM } from "jsdom";

/** A page's text, as one element. */
export const parseText = (html: string): Element =>
  JSDOM.fragment(`<div>${html}</div>`).firstElementChild!;

/** Keeps each figure on the line of the word after it, as in "75 ns". Code stays as it is. */
export const bindFigures = (parent: Node): void => {
  for (const node of parent.childNodes) {
    if (node.nodeName === "#text") {
      node.nodeValue = node.nodeValue!.replace(/(\b\d+[%×]?)\s+(?=[\p{L}%×])/gu, "$1\u00a0");
    } else if (!/^(CODE|PRE|SCRIPT|STYLE|TEXTAREA)$/.test(node.nodeName)) bindFigures(node);
  }
};

/** A browser would break `--engine` or `object-size` after a hyphen. A long path may still break. */
export const bindFlags = (text: Element): void => {
  for (const code of text.querySelectorAll(":not(pre) > code:not(:has(*))")) {
    code.innerHTML = code.innerHTML.replace(/\S*-\S*/g, (word) =>
      word.length > 30 ? word : `<span class="unbroken">${word}</span>`,
    );
  }
};
