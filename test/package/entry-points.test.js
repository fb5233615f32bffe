import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { JSDOM } from "jsdom";
import { marked } from "marked";
import { filesBelow } from "../../scripts/lib/files.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { app, exec, inApp, inNewProcess, newProject, tarball } from "./app.js";

const inPackage = (...parts) => inApp("node_modules/object-size", ...parts);

const checkFirstUse = (project) => {
  const use = "console.log(`${Object.size({ a: 1, b: 2 })} ${Object.isEmpty({})}`)";
  const node = (...args) => exec(project, process.execPath, ...args);
  assert.equal(node("--input-type=module", "-e", `import "object-size/auto"; ${use}`), "2 true");
  assert.equal(node("-e", `require("object-size/auto"); ${use}`), "2 true");
};

describe("the package", () => {
  it("installs from its tarball where no script is allowed, with no warning", () => {
    const project = newProject();
    const args = ["install", "--offline", "--strict-allow-scripts", tarball];
    const { status, stderr } = spawnSync("npm", args, { cwd: project, encoding: "utf8" });
    assert.deepEqual([status, stderr], [0, ""]);
    // npm 10 does not know the flag.
    assert.equal(JSON.parse(fs.readFileSync(inPackage("package.json"))).scripts, undefined);
    checkFirstUse(project);
  });

  it("works when installed from git, at the last commit", () => {
    const project = newProject();
    const url = `git+${pathToFileURL(inProject())}`;
    exec(project, "npm", "install", "--prefer-offline", "--allow-git=root", url);
    checkFirstUse(project);
    assert.ok(fs.existsSync(`${project}/node_modules/object-size/auto/package.json`), "No stub");
  }).timeout(600_000);

  it("gets the same files from npm pack, which leaves no stub in the checkout", () => {
    const output = exec(
      inProject(),
      "npm",
      "pack",
      "--dry-run",
      "--json",
      "--foreground-scripts=false",
    );
    const [{ files }] = Object.values(JSON.parse(output));
    assert.deepEqual(files.map((it) => it.path).sort(), filesBelow(inPackage()));
    for (const stub of ["auto", "polyfill/package.json", "script"]) {
      assert.ok(fs.existsSync(inPackage(stub)), stub);
      assert.ok(!fs.existsSync(inProject(stub)), stub);
    }
  });

  it("has every file that its README and manual link to", () => {
    const targets = filesBelow(inPackage())
      .filter((file) => file.endsWith(".md"))
      .flatMap((page) => {
        const html = JSDOM.fragment(marked(fs.readFileSync(inPackage(page), "utf8")));
        return [...html.querySelectorAll("[href], [src]")]
          .map((it) => it.getAttribute("href") ?? it.getAttribute("src"))
          .map((link) => new URL(link, pathToFileURL(inPackage(page))))
          .filter(({ protocol }) => protocol === "file:")
          .map((url) => fileURLToPath(url));
      });
    for (const page of ["docs/api.md", "CHANGELOG.md"])
      assert.ok(targets.includes(inPackage(page)));
    assert.deepEqual(
      targets.filter((file) => !fs.existsSync(file)),
      [],
    );
  });

  it("adds one package to a project", () => {
    const { packages } = JSON.parse(fs.readFileSync(inApp("package-lock.json")));
    assert.deepEqual(Object.keys(packages), ["", "node_modules/object-size"]);
  });

  it("carries only code, types, stubs, the manual and the licences", () => {
    const wanted =
      /(^package\/(LICENSE|(README|CHANGELOG)\.md|docs\/.+\.(md|svg)|dist\/.+(\.c?js|\.d\.c?ts|LICENSES))|\/package\.json)$/;
    const files = exec(app, "tar", "-tzf", tarball).split("\n");
    assert.deepEqual(
      files.filter((file) => !wanted.test(file)),
      [],
    );
  });

  it("carries the licence of each package that is compiled into it", () => {
    const read = (file) => fs.readFileSync(inPackage("dist/node", file), "utf8");
    const names = new Set(read("shared-es-abstract.js").match(/(?<=^\/\/ node_modules\/)[^/]+/gm));
    assert.ok(names.has("es-abstract"));
    for (const name of names) {
      assert.match(read("LICENSES"), new RegExp(`^${name} [\\d.]+\\n\\n[^]{0,40}Copyright`, "m"));
    }
  });

  it("passes publint", () => {
    exec(inProject("test/package"), "npx", "publint", "--strict", tarball);
  });

  it("passes Are the Types Wrong", () => {
    exec(inProject("test/package"), "npx", "attw", tarball);
  });
});

describe("the entry points", () => {
  // Without require(esm), as on the first releases of Node 20.
  const flags = ["--no-experimental-require-module"];

  it("export what they should, and leave Object alone until shim is called", () =>
    inNewProcess(
      async (load) => {
        const before = Reflect.ownKeys(Object);
        const loadDefault = async (name) =>
          load === require ? load(name) : (await load(name)).default;
        const root = { ...(await load("object-size")) };
        const shim = await loadDefault("object-size/shim");

        assert.deepEqual(Object.keys(root).sort(), ["isEmpty", "size"]);
        assert.deepEqual({ ...(await load("object-size/implementation")) }, root);
        assert.deepEqual((await loadDefault("object-size/polyfill"))(), root);
        assert.deepEqual(Reflect.ownKeys(Object), before);

        assert.deepEqual(shim(), root);
        assert.deepEqual({ size: Object.size, isEmpty: Object.isEmpty }, root);
      },
      { flags },
    ));

  it("auto and the scripts install both methods", () =>
    inNewProcess(
      async (load) => {
        for (const entry of ["auto", "script", "script-es5"]) {
          delete Object.size;
          delete Object.isEmpty;
          await load(`object-size/${entry}`);
          assert.deepEqual([Object.size({ a: 1 }), Object.isEmpty({})], [1, true], entry);
        }
      },
      { flags },
    ));

  it("are the Node build unless the browser condition is set", () => {
    const program = async (load) => {
      assert.equal((await load("object-size")).size({ a: 1 }), 1);
      const build = process.execArgv.length === 0 ? "node" : "portable";
      assert.match(require.resolve("object-size/auto"), new RegExp(`dist.${build}.auto`));
    };
    inNewProcess(program);
    inNewProcess(program, { flags: ["--conditions=browser"] });
  });

  it("find an upload not empty without the memory to list its keys, in both builds", () => {
    const program = async (load) =>
      assert.equal((await load("object-size")).isEmpty(Buffer.alloc(2e7)), false);
    for (const build of ["node", "browser"]) {
      inNewProcess(program, { flags: [`--conditions=${build}`, "--max-old-space-size=64"] });
    }
  });
});
