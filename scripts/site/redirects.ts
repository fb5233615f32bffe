import { layout, link } from "./layout.ts";
import { addressOf, hrefFrom } from "./paths.ts";

/** The earlier address of each source page that has moved, by its present one. */
const moved = new Map([
  [addressOf("native/engine262.cts"), addressOf("scripts/conformance/engine262-builtin.cts")],
  [addressOf("scripts/conformance/core/features.ts"), addressOf("scripts/conformance/features.ts")],
]);

const earlierAddress = (address: string): string | undefined =>
  /\/test\/staging\/.+\.js\.html$/.test(address)
    ? address.replace("/staging/", "/")
    : moved.get(address);

/** Pages that keep old links working. A static host cannot redirect, so each page does. */
export const redirectsTo = (addresses: Iterable<string>): [string, string][] =>
  [...addresses].flatMap((target) => {
    const address = earlierAddress(target);
    if (address === undefined) return [];
    const head = `<meta http-equiv="refresh" content="0; url=${hrefFrom(address, target)}">`;
    const main = `<h1>Moved</h1>\n<p>This file has ${link(address, target, "a new address")}.</p>`;
    return [[address, layout({ address, title: "Moved", head, main })]];
  });
