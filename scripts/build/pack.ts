// Runs as npm's prepare, prepack and postpack scripts, so that the stubs exist only while packing.
import fs from "node:fs";
import path from "node:path";
import { writeFiles } from "../lib/files.ts";
import { inProject } from "../lib/project.ts";
import { stubs } from "./stubs.ts";

const { npm_lifecycle_event: event, npm_command: command, INIT_CWD: typedIn = "" } = process.env;

// To install from git, npm packs after prepare alone. But it also runs prepare in a checkout.
const isCheckoutInstall =
  event === "prepare" &&
  (command === "ci" || command === "install") &&
  `${typedIn}${path.sep}`.startsWith(`${inProject()}${path.sep}`);

if (event === "postpack") {
  for (const file of stubs().keys()) {
    fs.rmSync(inProject(file), { force: true });
    const folder = inProject(file, "..");
    if (fs.existsSync(folder) && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  }
} else if (!isCheckoutInstall) {
  writeFiles(stubs(), []);
}
