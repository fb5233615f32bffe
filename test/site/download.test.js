import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { JSDOM } from "jsdom";
import { inProject } from "../../scripts/lib/project.ts";
import { makeScratch } from "../../scripts/lib/scratch.ts";
import { packTarball, tarballName } from "../../scripts/tarball/pack.ts";
import { read } from "../support/files.js";

describe("the tarball that the home page links to", () => {
  const app = makeScratch();
  const npm = (command, cwd) =>
    execSync(`npm ${command}`, { cwd, encoding: "utf8", stdio: "pipe" });

  before("install it with the page's own command", () => {
    const home = JSDOM.fragment(read("out/index.html"));
    const address = home.querySelector('main a[href$=".tgz"]').getAttribute("href");
    fs.copyFileSync(inProject("out", address), path.join(app, address));
    fs.writeFileSync(path.join(app, "package.json"), "{}");
    const blocks = [...home.querySelectorAll("pre")].map(({ textContent }) => textContent);
    npm(`${/^npm (install \S+\.tgz)$/m.exec(blocks.join("\n"))[1]} --offline --no-audit`, app);
  });

  it("gives both methods", () => {
    const program = 'require("object-size/auto"); `${Object.size([1])} ${Object.isEmpty({})}`';
    const options = { cwd: app, encoding: "utf8" };
    assert.equal(execFileSync(process.execPath, ["-p", program], options).trim(), "1 true");
  });

  it("is the one that `npm run tarball` makes", () => {
    assert.ok(fs.readFileSync(path.join(app, tarballName)).equals(packTarball()));
  });
});
