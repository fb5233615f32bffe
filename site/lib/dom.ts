type Tags = HTMLElementTagNameMap;

export type Content = Node | string;

/** An element of the page's own HTML. */
export const byId = <Tag extends keyof Tags = "div">(id: string): Tags[Tag] =>
  document.getElementById(id) as Tags[Tag];

/** Makes an element. A string becomes text, never markup. */
export const create = <Tag extends keyof Tags>(tag: Tag, ...contents: Content[]): Tags[Tag] => {
  const element = document.createElement(tag);
  element.append(...contents);
  return element;
};

/** A table row that its first cell heads. */
export const row = (head: Content, ...cells: Content[]): HTMLTableRowElement =>
  create(
    "tr",
    Object.assign(create("th", head), { scope: "row" }),
    ...cells.map((cell) => create("td", cell)),
  );

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
