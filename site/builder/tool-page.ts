import { layout, type Rendered } from "./layout.ts";
import { addressOf, readSource, relink } from "./paths.ts";
import { bindFigures, parseText } from "./text.ts";

/** An interactive page: site/NAME.html, with the script that site/NAME/page.ts becomes. */
export const toolPage = (source: string): Rendered => {
  const address = addressOf(source);
  const text = parseText(readSource(source).replace(/<!--[^]*?-->/g, ""));
  bindFigures(text);
  const links = relink(text, source);
  const main = `${text.innerHTML}
<noscript><p class="message">This page needs JavaScript.</p></noscript>
<script src="assets/${address.replace(/html$/, "js")}"></script>`;
  const title = text.querySelector("h1")!.textContent;
  return { contents: layout({ address, title, main }), links };
};
