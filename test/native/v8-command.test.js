// What npm run v8 has of its own: it keeps its tree. Stand-ins for the tools save the compiling.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import which from "which";
import { updateTree } from "../../native/builder/kept-tree.ts";
import { recipes } from "../../native/builder/recipes.ts";
import { writeAll } from "../../scripts/lib/files.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { runIn } from "../../scripts/lib/run-in.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { needsSource, unpackPatchedFiles } from "../support/engine-source.js";

describe("npm run v8", function () {
  this.timeout(300_000);
  needsSource("v8");

  const start = (home, ...args) => {
    const child = spawn(
      process.execPath,
      ["--import=tsx", "native/builder/main.ts", "v8", ...args],
      {
        cwd: inProject(),
        env: { PATH: home, XDG_CACHE_HOME: home, CC: "my-clang", CXX: "my-clang++" },
      },
    );
    const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
    return {
      child,
      result: ended.then(([stdout, stderr, [status]]) => ({ stdout, stderr, status })),
    };
  };

  it("names every missing tool's package, before it downloads anything", async () => {
    const home = makeScratch();
    const { status, stderr } = await start(home).result;
    assert.equal(status, 1);
    for (const { packages } of recipes.v8.tools) assert.ok(stderr.includes(packages), packages);
    assert.match(stderr, /without my-clang\+\+, an lld for my-clang\+\+, /);
    assert.deepEqual(fs.readdirSync(home), []);
  });

  it("keeps a second run out, and goes on where an interrupted one stopped", async () => {
    const home = makeScratch();
    const standIns = {
      "my-clang++": "echo LLD 19.1.7",
      ar: "",
      python3: "",
      gyp: `[ "$CC $CXX" = "my-clang my-clang++" ] || exit 1
        mkdir -p out/Release/obj/tools/v8_gypfiles && cd out/Release/obj/tools/v8_gypfiles
        for it in base_without_compiler compiler turboshaft initializers; do
          echo "build a.o: cxx a.cc || headers" > v8_$it.ninja
        done`,
      // It compiles one file and then hangs. If that file is newer than the source, it links.
      ninja: `[ a.o -nt deps/v8/src/runtime/runtime.h ] && exec cp deps/v8/BUILD.gn out/Release/d8
        [ -e a.o ] && exit 1
        sleep 1; touch a.o; exec sleep 600`,
    };
    for (const name of ["tar", "xz", "git"]) fs.symlinkSync(which.sync(name), `${home}/${name}`);
    for (const [name, script] of Object.entries(standIns)) {
      const text = `#!/bin/sh\nPATH=/usr/bin:/bin\n${script}`;
      fs.writeFileSync(path.join(home, name), text, { mode: 0o755 });
    }

    const tarball = path.join(makeScratch(), "small.tar");
    const source = await unpackPatchedFiles("v8", ["tools/v8_gypfiles/d8.gyp"]);
    await runIn(source, "tar", ["-cf", tarball, "."]);

    const first = start(home, "--source", tarball);
    const compiled = path.join(home, "object-size/v8/tree/a.o");
    while (!fs.existsSync(compiled) && first.child.exitCode === null) await setTimeout(50);
    const second = await start(home).result;
    first.child.kill("SIGINT");
    assert.match(second.stderr, /^Another run is building/m);
    assert.equal((await first.result).status, 130);

    const { status, stdout, stderr } = await start(home).result;
    assert.equal(status, 0, stderr);
    assert.match(fs.readFileSync(stdout.trim(), "utf8"), /object-size\.tq/);
  });

  it("updates only the files of its tree that have changed", () => {
    const [source, tree] = [makeScratch(), makeScratch()];
    writeAll(
      [source, tree].flatMap((it) => [
        [`${it}/a/same`, "1"],
        [`${it}/a/changed`, it],
      ]),
    );
    fs.utimesSync(`${tree}/a/same`, 1, 1);
    updateTree(source, tree);
    assert.equal(fs.statSync(`${tree}/a/same`).mtimeMs, 1000);
    assert.equal(fs.readFileSync(`${tree}/a/changed`, "utf8"), source);
  });
});
