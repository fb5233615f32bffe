// npm run quickjs. Each test has a cache of its own, and a stand-in for make saves the compiling.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import which from "which";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { buildFolder, inCache } from "../../native/builder/cache.ts";
import { recipes } from "../../native/builder/recipes.ts";
import { patch } from "../../native/builder/patch.ts";
import { needsSource } from "../support/engine-source.js";

describe("npm run quickjs", () => {
  const release = recipes.quickjs.debian;
  const tarball = inCache("quickjs", release.tarball);
  needsSource("quickjs");

  let home;
  const inHome = (...parts) => path.join(home, ...parts);
  const save = (name, contents, mode) => {
    fs.mkdirSync(path.dirname(inHome(name)), { recursive: true });
    fs.writeFileSync(inHome(name), contents, { mode });
  };
  const setMake = (script) => save("bin/make", `#!/bin/sh\nPATH=/usr/bin:/bin\n${script}`, 0o755);
  const makePrograms = "cp quickjs.c qjs && touch run-test262";

  beforeEach(() => {
    home = makeScratch();
    fs.mkdirSync(inHome("tmp"));
    setMake(makePrograms);
    for (const tool of ["gcc", "tar", "xz", "git"])
      fs.symlinkSync(which.sync(tool), inHome("bin", tool));
  });

  const environment = () => ({
    PATH: inHome("bin"),
    INIT_CWD: home,
    TMPDIR: inHome("tmp"),
    XDG_CACHE_HOME: inHome("cache"),
    APT_CONFIG: inHome("apt.conf"),
  });

  const start = (...args) => {
    const child = spawn(
      process.execPath,
      ["--import=tsx", "native/builder/main.ts", "quickjs", ...args],
      { cwd: inProject(), env: environment() },
    );
    const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
    return {
      child,
      result: ended.then(([stdout, stderr, [status]]) => ({ stdout, stderr, status })),
    };
  };
  const run = (...args) => start(...args).result;

  const cached = () => {
    const cache = inHome("cache/object-size/quickjs");
    return fs.existsSync(cache) ? fs.readdirSync(cache).sort() : [];
  };
  const assertNoScratch = () =>
    assert.doesNotMatch(fs.readdirSync(inHome("tmp")).join(), /object-size/);

  const assertBuilt = ({ status, stdout, stderr }) => {
    assert.equal(status, 0, stderr);
    const name = path.basename(buildFolder("quickjs", patch("quickjs")));
    assert.equal(stdout, `${inHome("cache/object-size/quickjs", name, "qjs")}\n`);
    assert.match(fs.readFileSync(stdout.trim(), "utf8"), /#include "object-size.c"/);
    assert.deepEqual(cached(), [name, release.tarball]);
  };

  const assertRefused = ({ status, stdout, stderr }, message) => {
    assert.notEqual(status, 0);
    assert.equal(stdout, "");
    assert.match(stderr, /^.+\n$/);
    assert.match(stderr, message);
    for (const name of cached()) assert.equal(name, release.tarball);
    assertNoScratch();
  };

  it("builds from --source without apt, and prints the path of qjs", async () => {
    fs.copyFileSync(tarball, inHome("my copy.xz"));
    assertBuilt(await run("--source", "my copy.xz"));
    assertNoScratch();
  });

  /** The release's files in a new tarball, with another name for their folder. */
  const repacked = (change = () => {}) => {
    fs.mkdirSync(inHome("other"));
    execFileSync("tar", ["-xf", tarball, "--strip-components=1"], { cwd: inHome("other") });
    change(inHome("other/quickjs.c"));
    execFileSync("tar", ["-cf", "other.tar", "other"], { cwd: home });
    return "other.tar";
  };

  it("accepts another tarball of the release, as the makers' own is, and keeps it", async () => {
    fs.rmSync((await run("--source", repacked())).stdout.trim());
    fs.rmSync(inHome("other.tar"));
    assertBuilt(await run());
  });

  it("builds once, and then needs no tools", async () => {
    await run("--source", tarball);
    fs.rmSync(inHome("bin"), { recursive: true });
    assertBuilt(await run());
  });

  it("builds again from the cached source if a program is deleted", async () => {
    fs.rmSync((await run("--source", tarball)).stdout.trim());
    assertBuilt(await run());
  });

  it("uses another folder when the C or a hook changes", () => {
    const ours = patch("quickjs");
    const edited = Object.keys(ours).map((file) => ({ ...ours, [file]: `${ours[file]}\n` }));
    const patches = [ours, ...edited, null];
    assert.equal(new Set(patches.map((it) => buildFolder("quickjs", it))).size, patches.length);
  });

  it("uses another folder when any part of the recipe changes", () => {
    for (const folder of ["native", "scripts/lib"]) {
      fs.cpSync(inProject(folder), inHome("copy", folder), { recursive: true });
    }
    for (const name of ["package.json", "node_modules"]) {
      fs.symlinkSync(inProject(name), inHome("copy", name));
    }
    const script = `import("./native/builder/cache.ts").then((it) => console.log(it.buildFolder("v8", null)))`;
    const folder = () =>
      execFileSync(process.execPath, ["--import=tsx", "-e", script], { cwd: inHome("copy") });

    const edits = [
      ["recipe.ts", "PYTHONPATH", "PYTHONHOME"],
      ["recipe.ts", "v8_abseil|fp16", "fp16"],
      ["precompile.ts", "api/api-inl.h", "api/api.h"],
      ["config.gypi", "'-w'", "'-O1'"],
    ];
    const folders = [`${folder()}`];
    for (const [name, from, to] of edits) {
      const file = inHome("copy/native/v8", name);
      fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(from, to));
      folders.push(`${folder()}`);
    }
    assert.equal(new Set(folders).size, edits.length + 1);
  });

  it("applies the patch where the temporary folder is inside a repository", async () => {
    execFileSync("git", ["init", "--quiet", home]);
    assertBuilt(await run("--source", tarball));
  });

  it("lets two runs build at once", async () => {
    // Neither make ends until both have begun.
    const marks = inHome("marks");
    setMake(
      `echo >> ${marks}; until [ $(wc -l < ${marks}) = 2 ]; do sleep 0.1; done; ${makePrograms}`,
    );
    const results = await Promise.all([run("--source", tarball), run("--source", tarball)]);
    results.forEach(assertBuilt);
  });

  describe("says what is wrong in one line, and leaves nothing half built:", () => {
    for (const tool of ["gcc", "make", "tar", "xz", "git"]) {
      it(`no ${tool}`, async () => {
        fs.rmSync(inHome("bin", tool));
        assertRefused(await run(), new RegExp(`without ${tool}\\..* apt-get install ${tool}`));
      });
    }

    it("no apt", async () => assertRefused(await run(), /apt-get is not on PATH.* --source FILE/));

    it("no such file", async () => assertRefused(await run("--source", "x"), /Cannot read .*\/x /));

    const wrongSources = {
      "a damaged tarball": [() => "short.xz", /short\.xz is not QuickJS 2025-04-26 \(tar failed/],
      "another release": [
        () => repacked((file) => fs.appendFileSync(file, "\n")),
        /its quickjs\.c has the wrong checksum/,
      ],
      "another project": [() => repacked(fs.rmSync), /it has no quickjs\.c/],
    };
    for (const [name, [make, message]] of Object.entries(wrongSources)) {
      it(`${name}, and where to get the right one`, async () => {
        save("short.xz", fs.readFileSync(tarball).subarray(1));
        const result = await run("--source", make());
        assertRefused(result, message);
        assert.ok(result.stderr.includes(recipes.quickjs.makersTarball));
        assert.deepEqual(cached(), []);
      });
    }

    it("a cache that cannot be written", async () => {
      save("cache", "a file");
      assertRefused(await run("--source", tarball), /Cannot write to .*XDG_CACHE_HOME/);
    });

    it("a compiler's error", async () => {
      setMake(`${makePrograms}; printf 'In f:\\na.c:1: error: no\\nmake: Error 1\\n' >&2; exit 2`);
      assertRefused(await run("--source", tarball), /make failed: a\.c:1: error: no$/m);
    });
  });

  describe("stopped in the middle of a build", () => {
    /** Returns the run's result, and a promise that settles when the compiler has ended. */
    const interrupt = async (signal) => {
      // The compiler is make's child, and holds a pipe open for as long as it lives.
      const pipe = inHome("pipe");
      setMake(`${makePrograms}; mkfifo ${pipe}; (echo $$; exec sleep 600) > ${pipe} & wait`);
      const { child, result } = start("--source", tarball);
      while (!fs.existsSync(pipe) && child.exitCode === null) await setTimeout(20);
      const compiler = fs.createReadStream(pipe);
      const [group] = await once(compiler, "data");
      const compilerEnded = once(compiler, "end");
      child.kill(signal);
      return { result: await result, group: Number(group), compilerEnded };
    };

    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
      it(`by ${signal}, says so and stops the compiler`, async () => {
        const { result, compilerEnded } = await interrupt(signal);
        assertRefused(result, /interrupted/);
        await compilerEnded;
      });
    }

    it("by SIGKILL, leaves nothing in the way of the next run", async () => {
      const { group } = await interrupt("SIGKILL");
      process.kill(-group);
      assert.deepEqual(cached(), [release.tarball]);
      setMake(makePrograms);
      assertBuilt(await run());
    });
  });

  describe("with apt", () => {
    before(function () {
      if (!which.sync("apt-get", { nothrow: true })) this.skip();
    });

    /** Makes an unsigned mirror in a folder, with one source package, and returns its URI. */
    const mirror = (contents = fs.readFileSync(tarball), name = release.tarball) => {
      const sha256 = createHash("sha256").update(contents).digest("hex");
      save(`mirror/pool/${name}`, contents);
      save(
        `mirror/dists/${release.suite}/main/source/Sources`,
        "Package: quickjs\nBinary: quickjs\nVersion: 1\nDirectory: pool\n" +
          `Checksums-Sha256:\n ${sha256} ${contents.length} ${name}\n`,
      );
      return `copy:${inHome("mirror")}`;
    };
    const setSources = (name, sources) => save(`etc/${name}`, sources);

    beforeEach(() => {
      for (const tool of ["apt-get", "dpkg"]) fs.symlinkSync(which.sync(tool), inHome("bin", tool));
      save(
        "apt.conf",
        `Dir::Etc "${inHome("etc")}";
        Acquire::AllowInsecureRepositories "true";
        APT::Get::AllowUnauthenticated "true";
        APT::Update::Post-Invoke { ": > ${inHome("hook ran")}"; };`,
      );
    });

    it("finds the mirror in a one-line list, after another repository", async () => {
      const other = `deb copy:${inHome("other")} stable main`;
      setSources("sources.list", `${other}\ndeb [arch=amd64] ${mirror()} bookworm contrib main\n`);
      assertBuilt(await run());
      assert.ok(!fs.existsSync(inHome("hook ran")));
    });

    it("finds the mirror in a deb822 list, and replaces a damaged download", async () => {
      const fields = `Types: deb\nURIs: ${mirror()}\nSuites: bookworm\nComponents: main\n`;
      setSources("sources.list.d/debian.sources", fields);
      save(`cache/object-size/quickjs/${release.tarball}`, "damaged");
      assertBuilt(await run());
    });

    for (const [name, makeMirror] of Object.entries({
      ReleaseGone: () => mirror("x", "quickjs_9.orig.tar.xz"),
      UserError: () => mirror("x"),
    })) {
      it(`tells a test whether to skip, with a ${name}`, () => {
        setSources("sources.list", `deb ${makeMirror()} bookworm main\n`);
        const script = `import("./native/builder/tarball.ts")
          .then((it) => it.addDownload("quickjs")).catch((error) => console.log(error.constructor.name))`;
        const options = { cwd: inProject(), env: environment(), encoding: "utf8" };
        assert.equal(
          execFileSync(process.execPath, ["--import=tsx", "-e", script], options),
          `${name}\n`,
        );
      });
    }

    const problems = {
      "no mirror": [() => null, /apt lists no Debian mirror.* --source FILE/],
      "a mirror without the suite": [() => `copy:${home}`, /apt-get failed: E: .* --source FILE/],
      "another release": [() => mirror("x", "quickjs_9.orig.tar.xz"), /another release/],
      "a download with a wrong checksum": [() => mirror("x"), /has the wrong checksum/],
    };
    for (const [problem, [makeMirror, message]] of Object.entries(problems)) {
      it(`reports ${problem}`, async () => {
        const uri = makeMirror();
        setSources("sources.list", uri ? `deb ${uri} bookworm main\n` : "");
        assertRefused(await run(), message);
        assert.deepEqual(cached(), []);
      });
    }
  });
});
