// What the styles need to know about a table, worked out from its cells.
import { sum, unzip } from "es-toolkit";

type Column = HTMLTableCellElement[];

/** About how many characters of a table fit across a phone. */
const phoneWidth = 40;

/** As in "13,566", "-0.1%", "2× faster" or "under 1 ns", but not a version or a date. */
const figure = /^(under\s)?[-+−±]?\d+(,\d{3})*(\.\d+)?($|[\s%×])/;

/** Its other cells may say "not run", but none is a sentence. */
const holdsFigures = ([, ...cells]: Column): boolean =>
  cells.some((it) => figure.test(it.textContent)) &&
  cells.every((it) => it.textContent.length < 30);

/** Its longest word, and the gap beside it. */
const leastWidth = (cells: Column): number =>
  2 + Math.max(...cells.flatMap((it) => it.textContent.split(" ")).map((word) => word.length));

/** Aligns figures to the right, and marks a table that a phone shows as one card for each row. */
export const layOutTable = (table: HTMLTableElement): void => {
  const columns = unzip([...table.rows].map((row) => [...row.cells]));
  const isWide = sum(columns.map(leastWidth)) > phoneWidth;
  for (const cells of columns.slice(1)) {
    const isFigures = holdsFigures(cells);
    for (const cell of cells) {
      if (isFigures) cell.classList.add("figure");
      if (isWide) cell.dataset["heading"] = cells[0]!.textContent;
    }
  }
  // A long name in a heading may break between its words, or it would set the column's width.
  for (const code of table.querySelectorAll("thead code")) {
    if (code.textContent.length > 12) {
      code.innerHTML = code.innerHTML.replace(/\.|[a-z](?=[A-Z])/g, "$&<wbr>");
    }
  }
  table.outerHTML = `<div class="table${isWide ? " wide" : ""}" tabindex="0">${table.outerHTML}</div>`;
};
