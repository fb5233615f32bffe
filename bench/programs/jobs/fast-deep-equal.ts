// Compares each definition of a JSON Schema with a copy, 20 times. Most of its objects have a few
// keys, and every tenth copy has gained one.
import { range } from "es-toolkit";
import equal from "fast-deep-equal";

export default ({ definitions }: { definitions: Record<string, object> }): unknown => {
  const originals = Object.values(definitions);
  const copies: Record<string, unknown>[] = JSON.parse(JSON.stringify(originals));
  for (const n of range(0, copies.length, 10)) copies[n]!["deprecated"] = true;
  return range(20).map(() => originals.flatMap((it, n) => (equal(it, copies[n]) ? [] : n)));
};
