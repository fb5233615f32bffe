import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { main } from "./lib/cli.ts";
import { UserError } from "./lib/user-error.ts";
import { inProject, require } from "./lib/project.ts";

const help = `
Usage: npm run spec

Lints spec/index.emu strictly and renders it as one self-contained page, out/spec.html.
`;

await main(help, {}, () => {
  const page = inProject("out/spec.html");
  fs.mkdirSync(inProject("out"), { recursive: true });

  const { status, stderr } = spawnSync(
    process.execPath,
    [
      require.resolve("ecmarkup/bin/ecmarkup.js"),
      "--load-biblio=@tc39/ecma262-biblio",
      "--lint-spec",
      "--strict",
      "--assets=inline",
      "spec/index.emu",
      page,
    ],
    { cwd: inProject(), encoding: "utf8" },
  );
  if (status !== 0) throw new UserError(stderr);

  // Even with inline assets, ecmarkup imports highlighting themes from a CDN and names cover art
  // for printed standards. The draft uses neither.
  const html = fs
    .readFileSync(page, "utf8")
    .replace(/@import url\("https:[^;]+;/g, "")
    .replace(/url\('\.\.\/img\/[^']+'\)/g, "none");
  fs.writeFileSync(page, html);
  console.log("Wrote out/spec.html");
});
