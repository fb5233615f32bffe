// Loads the schema.org vocabulary into a store, and deletes what it says about 100 of its terms.
import "./host.ts";
import { range } from "es-toolkit";
import { Parser, Store } from "n3";

export default (vocabulary: string): unknown => {
  const parser = new Parser({ format: "N-Quads" });
  const store = new Store();
  // Line by line, because the parser slices its text at each token, and QuickJS copies a slice.
  for (const line of vocabulary.split("\n")) store.addQuads(parser.parse(line));
  const terms = store.getSubjects(null, null, null);
  const deleted = range(100).map((n) => {
    const term = terms[Math.floor((n * terms.length) / 100)]!;
    const quads = store.getQuads(term, null, null, null);
    store.removeQuads(quads);
    return [term.value, quads.length];
  });
  return { deleted, quads: store.size, terms: store.getSubjects(null, null, null).length };
};
