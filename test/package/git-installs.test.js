// The settings that docs/api.md gives for an install from git. The repository is a small stand-in
// that also builds as it installs, because ours would fetch every devDependency each time.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { promisify } from "node:util";
import { writeAll } from "../../scripts/lib/files.ts";
import { read } from "../support/files.js";
import { exec, newProject } from "./app.js";
import { installed } from "./lint-project.js";

const [repository, tools] = [newProject(), newProject()];
const inTools = (command) => path.join(tools, "node_modules/.bin", command);

/** Yarn takes no file: URL, and git can clone from a server of plain files. */
const server = http.createServer(({ url }, response) => {
  const file = path.join(repository, ".git", url.replace(/^\/object-size\.git|\?.*/g, ""));
  fs.readFile(file, (error, bytes) => response.writeHead(error ? 404 : 200).end(bytes));
});

describe("an install from git", () => {
  let url, commit;

  before(async () => {
    // Not in the lockfile, where their commands would hide those of the other tests.
    exec(tools, "npm", "install", "--prefer-offline", "npm@12.2.3", "pnpm@12.31.0");
    const manifest = { name: "object-size", version: "1.0.0", scripts: { prepare: "node build" } };
    writeAll([
      [path.join(repository, "package.json"), JSON.stringify(manifest)],
      [path.join(repository, "build.js"), 'require("fs").writeFileSync("index.js", "");'],
    ]);
    exec(repository, "npm", "install", "--package-lock-only", "--ignore-scripts");
    const git = (...args) => exec(repository, "git", ...args);
    git("init");
    git("add", ".");
    git("-c", "user.name=Test", "-c", "user.email=", "commit", "--message=Start");
    git("update-server-info");
    commit = git("rev-parse", "HEAD");
    await once(server.listen(0, "127.0.0.1"), "listening");
    url = `http://127.0.0.1:${server.address().port}/object-size.git`;
  });
  after(() => server.close());

  for (const [name, command, refusal, again] of [
    ["npm 12", inTools("npm"), /EALLOWGIT/, "ci"],
    ["pnpm 10", installed(".bin/pnpm"), /PREPARE_NOT_ALLOWED/, "install"],
    ["pnpm 12", inTools("pnpm"), /PREPARE_NOT_ALLOWED/, "install"],
    ["Yarn 4.18", installed(".bin/yarn"), /has been blocked/, "install"],
  ]) {
    it(`works with ${name}, once it has the page's setting`, async () => {
      const cwd = newProject();
      const env = { ...process.env, YARN_ENABLE_TELEMETRY: "0", YARN_NODE_LINKER: "node-modules" };
      const run = (...args) => promisify(execFile)(command, args, { cwd, env });
      const add = () => run("add", `object-size@git+${url}`);
      await assert.rejects(add(), ({ stdout, stderr }) => refusal.test(stdout + stderr));

      const advice = new RegExp(`^- For ${name.split(" ")[0]}.* \`(.+)\` in \`(.+)\``, "m");
      const [, setting, file] = advice.exec(read("docs/api.md"));
      const text = setting.replace("<URL>", url).replace("<commit>", commit);
      fs.writeFileSync(path.join(cwd, file), text);
      await add();
      fs.rmSync(path.join(cwd, "node_modules"), { recursive: true });
      await run(again);
      assert.ok(fs.existsSync(path.join(cwd, "node_modules/object-size/index.js")));
    });
  }
});
