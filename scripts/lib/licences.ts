import fs from "node:fs";
import { inProject } from "./project.ts";

/** The name and version of the package in a folder, and the texts of its licence and notices. */
export const licenceOf = (folder: string): { title: string; texts: string[] } => {
  const read = (file: string): string => fs.readFileSync(inProject(folder, file), "utf8");
  const { name, version } = JSON.parse(read("package.json"));
  const files = fs.readdirSync(inProject(folder)).filter((it) => /^(licen[cs]e|notice)/i.test(it));
  if (files.length === 0) throw new Error(`${name} has no licence file`);
  return { title: `${name} ${version}`, texts: files.map((file) => read(file).trim()) };
};
