// What npm run spidermonkey has of its own. quickjs-command.test.js tests the builder that both use.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";

describe("npm run spidermonkey", () => {
  /** Runs it with only these stand-ins on PATH, each of which prints a version. */
  const refusal = (versions) => {
    const home = makeScratch();
    for (const [tool, version] of Object.entries(versions)) {
      fs.writeFileSync(path.join(home, tool), `#!/bin/sh\necho ${tool} ${version}`, {
        mode: 0o755,
      });
    }
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--import=tsx", "native/builder/main.ts", "spidermonkey"],
      { cwd: inProject(), env: { PATH: home, XDG_CACHE_HOME: home }, encoding: "utf8" },
    );
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, /^.+\n$/);
    assert.ok(!fs.existsSync(path.join(home, "object-size")));
    return stderr;
  };

  const others = ["make", "m4", "python3", "llvm-objdump", "tar", "xz", "git"];
  const allTools = {
    ...Object.fromEntries(others.map((tool) => [tool, "1.0"])),
    "clang++-16": "16.0.6",
    "pkg-config": "1.2.13",
    rustc: "1.100.0",
    cargo: "1.76.0",
    cbindgen: "0.29.4",
  };

  it("names every missing tool and its Debian package, before it downloads anything", () => {
    const [tools, packages] = refusal({}).split("apt-get install ");
    for (const tool of [...Object.keys(allTools), "zlib"]) assert.ok(tools.includes(tool), tool);
    assert.equal(
      packages,
      "clang-16 lld-16 make m4 pkgconf python3 llvm rustc-web cargo-web cbindgen-web zlib1g-dev tar xz-utils git\n",
    );
  });

  it("names the tools that are too old, as Debian 12's own rustc and cbindgen are", () => {
    assert.match(
      refusal({ ...allTools, rustc: "1.63.0", cbindgen: "0.24.3" }),
      /without rustc 1\.76 or later, cbindgen 0\.26 or later\. .* rustc-web cbindgen-web$/m,
    );
  });

  it("says where to get the source when there is no apt", () => {
    assert.match(
      refusal(allTools),
      /apt-get is not on PATH.* Get https:.*firefox-128\.14\.0esr\.source\.tar\.xz.* --source FILE/,
    );
  });
});
