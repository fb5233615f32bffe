import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { comparisonTable } from "../../scripts/comparison/comparison.ts";
import { withGenerated } from "../../scripts/lib/markdown.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { pages, read } from "../support/files.js";

const localLinks = (page) =>
  read(page).match(/(?<=\]\(|<a href=")(?!https?:)[^)"]+(?=[)"])/g) ?? [];

const anchors = (page) =>
  read(page)
    .match(/(?<=^#+ ).+/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

describe("the docs", () => {
  for (const page of [...pages, "spec/index.emu", "native/README.md"]) {
    it(`have no broken link in ${page}`, () => {
      for (const link of localLinks(page)) {
        const [file, anchor] = link.split("#");
        const target = file ? inProject(path.dirname(page), file) : page;
        assert.ok(fs.existsSync(inProject(target)), link);
        if (anchor) assert.ok(anchors(target).includes(anchor), link);
      }
    });
  }

  it("are each linked from the README", () => {
    const linked = ["README.md", ...localLinks("README.md")];
    assert.deepEqual(
      pages.filter((page) => !linked.includes(page)),
      [],
    );
  });

  it("have a current comparison: run `npm run generate` if not", async () => {
    const page = "docs/comparison.md";
    assert.equal(read(page), await withGenerated(page, comparisonTable()));
  });
});
