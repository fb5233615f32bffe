// Each toolchain, on its defaults. One takes a program, and returns what that printed. A bundler
// returns its minified bundle as well.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import vm from "node:vm";
import { createRequire } from "node:module";
import { locate } from "../../runner/engines.ts";
import { openSite } from "../../scripts/lib/open-site.ts";
import { inProject } from "../../scripts/lib/project.ts";
import { app, exec, inApp, newProject, tarball, write } from "./app.js";

const require = createRequire(import.meta.url);
const installed = (...parts) => inProject("test/package/node_modules", ...parts);
const node = (...args) => exec(app, process.execPath, ...args);

Object.assign(process.env, {
  DENO_NO_UPDATE_CHECK: "1",
  YARN_ENABLE_TELEMETRY: "0",
  npm_config_update_notifier: "false",
});

/** Runs a bundle where nothing of Node exists. */
const bundled = (code) => {
  let printed;
  vm.runInNewContext(code, { console: { log: (line) => (printed = line) } });
  return { printed, code };
};

const terser = async (code) => (await require("terser").minify(code)).code;

export const esbuild = (program, options) =>
  require("esbuild").buildSync({
    entryPoints: [write("entry.mjs", program)],
    bundle: true,
    minify: true,
    write: false,
    ...options,
  }).outputFiles[0].text;

const rollup = async (program) => {
  const build = await require("rollup").rollup({
    input: write("entry.mjs", program),
    plugins: [require("@rollup/plugin-node-resolve").nodeResolve()],
    onwarn: (warning) => assert.fail(warning.message),
  });
  return (await build.generate({ format: "iife" })).output[0].code;
};

/** In a process of its own: webpack 4 hashes with MD4, which Node has only behind this flag. */
const webpack = (name) => (program) => {
  const config = { mode: "production", entry: write("entry.js", program), output: { path: app } };
  const build = `require(process.argv[1])(JSON.parse(process.argv[2]), (error, stats) => {
    if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? stats.toString();
  });`;
  node("--openssl-legacy-provider", "-e", build, installed(name), JSON.stringify(config));
  return bundled(fs.readFileSync(inApp("main.js"), "utf8"));
};

const metro = (name) => (program) => {
  const preset = installed("@react-native/babel-preset");
  const project = newProject();
  const inside = (...parts) => path.join(project, ...parts);
  // A project of its own, since Metro reads every file in it.
  const runtime = createRequire(installed(name, "package.json")).resolve(
    "metro-runtime/package.json",
  );
  fs.cpSync(inApp("node_modules/object-size"), inside("node_modules/object-size"), {
    recursive: true,
  });
  fs.symlinkSync(path.dirname(runtime), inside("node_modules/metro-runtime"));
  const config = {
    maxWorkers: 1,
    cacheStores: [],
    watchFolders: [path.dirname(runtime)],
    resolver: { useWatchman: false },
  };
  fs.writeFileSync(inside("metro.config.js"), `module.exports = ${JSON.stringify(config)};`);
  fs.writeFileSync(inside("babel.config.json"), JSON.stringify({ presets: [preset] }));
  fs.writeFileSync(inside("entry.js"), `global.console = { log: print };\n${program}`);
  const flags = ["--platform=android", "--minify", "--out=bundle.js"];
  exec(project, process.execPath, installed(name, "src/cli.js"), "build", "entry.js", ...flags);
  return {
    printed: exec(project, locate("hermes"), "-w", "bundle.js"),
    code: fs.readFileSync(inside("bundle.js"), "utf8"),
  };
};

/** A test runner prints much else, so the program prints to a file. */
const inTest =
  (file, ...command) =>
  (program) => {
    const print = `console.log = (line) => process.getBuiltinModule("fs").writeFileSync("printed", line);`;
    write("printed", "");
    write(file, `${print}\n${program}\ntest("loads", () => {});`);
    node(...command, file);
    return { printed: fs.readFileSync(inApp("printed"), "utf8") };
  };

/** The program with `require` in place of `import`. */
const required = (program) =>
  program
    .replace(/import (\{.*?\}) from (".+?")/g, "const $1 = require($2)")
    .replace(/import (".+?")/g, "require($1)");

const installedBy = (install, run) => (program) => {
  const project = newProject();
  fs.writeFileSync(path.join(project, "entry.mjs"), program);
  exec(project, ...install);
  return { printed: exec(project, ...run, "entry.mjs") };
};

const bun = installed(".bin/bun");
const yarn = installed(".bin/yarn");

export const toolchains = {
  esbuild: (program) => bundled(esbuild(program)),
  "esbuild for a neutral platform": (program) => bundled(esbuild(program, { platform: "neutral" })),
  "esbuild for Node, from require to ESM": (program) => {
    const code = esbuild(required(program), { platform: "node", format: "esm" });
    return { printed: node(write("bundle.mjs", code)) };
  },
  "Rollup with node-resolve, then terser": async (program) =>
    bundled(await terser(await rollup(program))),
  "Rollup, then SWC's minifier": async (program) =>
    bundled(require("@swc/core").minifySync(await rollup(program)).code),
  "Rollup, then Babel, then SWC's minifier": async (program) => {
    const { code } = require("@babel/core").transformSync(await rollup(program), {
      filename: "bundle.js",
      presets: [[installed("@react-native/babel-preset"), { enableBabelRuntime: false }]],
    });
    return bundled(require("@swc/core").minifySync(code).code);
  },
  "webpack 4": webpack("webpack-4"),
  "webpack 5": webpack("webpack"),
  "Browserify, then terser": async (program) => {
    const build = require("browserify")(write("entry.js", required(program)));
    return bundled(await terser(String(await promisify(build.bundle).call(build))));
  },
  Vite: async (program) => {
    write("entry.js", program);
    write("index.html", '<script type="module" src="/entry.js"></script>');
    const { build } = await import("vite");
    const options = { write: false, modulePreload: false };
    return bundled((await build({ root: app, logLevel: "error", build: options })).output[0].code);
  },
  "Metro 0.80 on Hermes": metro("metro-0.80"),
  "Metro 0.81 on Hermes": metro("metro-0.81"),
  "Metro 0.84 on Hermes": metro("metro"),
  "Jest 27": (program) => inTest("a.test.js", installed("jest-27/bin/jest.js"))(required(program)),
  "Jest 30": (program) => inTest("a.test.js", installed("jest/bin/jest.js"))(required(program)),
  Vitest: inTest("b.test.mjs", installed("vitest/vitest.mjs"), "run", "--globals"),
  workerd: (program) => {
    const worker = `${program}\nexport default { test() {} };`;
    write(
      "worker.js",
      esbuild(worker, { format: "esm", platform: "neutral", conditions: ["workerd"] }),
    );
    write(
      "config.capnp",
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`,
    );
    return { printed: exec(app, installed(".bin/workerd"), "test", "config.capnp") };
  },
  "an import map in Chromium": async (program) => {
    const folder = inApp("node_modules/object-size/dist/portable");
    const imports = { "object-size": "/index.js", "object-size/auto": "/auto.js" };
    const files = new Map(
      fs
        .readdirSync(folder)
        .map((file) => [`/${file}`, fs.readFileSync(path.join(folder, file), "utf8")]),
    ).set(
      "/",
      `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>
      <script type="module">console.log = (line) => (self.printed = line); ${program}</script>`,
    );
    const { page, close } = await openSite("chrome", locate("chromium"), { files });
    return { printed: await page.evaluate("self.printed").finally(close) };
  },
  pnpm: installedBy([installed(".bin/pnpm"), "add", "--offline", tarball], [process.execPath]),
  "Yarn PnP": installedBy([yarn, "add", `object-size@file:${tarball}`], [yarn, "node"]),
  Bun: installedBy([bun, "add", tarball], [bun]),
  Deno: (program) => ({
    printed: exec(app, installed(".bin/deno"), "run", write("entry.mjs", program)),
  }),
};
