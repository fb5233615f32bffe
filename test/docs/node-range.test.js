import assert from "node:assert/strict";
import semver from "semver";
import { read } from "../support/files.js";

describe("the README's range of Node versions", () => {
  it("is one that every installed tool supports", () => {
    const [, range] = /Node `(.+?)`/.exec(read("README.md"));
    const { packages } = JSON.parse(read("package-lock.json"));
    const narrower = Object.entries(packages).filter(
      ([, { engines, optional }]) => !optional && !semver.subset(range, engines?.node ?? "*"),
    );
    assert.deepEqual(
      narrower.map(([name, { engines }]) => `${name} ${engines.node}`),
      [],
    );
  });
});
