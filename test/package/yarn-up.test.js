import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { read } from "../support/files.js";
import { exec, newProject, tarball } from "./app.js";
import { installed } from "./lint-project.js";

describe("the README's command to update with Yarn", () => {
  it("updates another package, and keeps ours", () => {
    const [, pattern] = /Run `yarn up '(.+?)'`/.exec(read("README.md"));
    const project = newProject();
    const yarn = (...args) =>
      exec(project, "env", "YARN_ENABLE_TELEMETRY=0", installed(".bin/yarn"), ...args);
    yarn("add", `object-size@file:${tarball}`, "semver@7.0.0");
    yarn("up", pattern);
    const { dependencies } = JSON.parse(fs.readFileSync(path.join(project, "package.json")));
    assert.equal(dependencies["object-size"], `file:${tarball}`);
    assert.notEqual(dependencies.semver, "7.0.0");
  });
});
