// test/site/manual.test.js follows every link.
import assert from "node:assert/strict";
import { pages, read } from "../support/files.js";

describe("the README", () => {
  it("links to each other page of the manual", () => {
    const unlinked = pages.filter((page) => !read("README.md").includes(`](${page})`));
    assert.deepEqual(unlinked, ["README.md"]);
  });
});
