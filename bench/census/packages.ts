import fs from "node:fs";
import path from "node:path";

const isSource = (file: string): boolean =>
  /\.([cm]?[jt]s|[jt]sx)$/.test(file) && !/\.d\.[cm]?ts$/.test(file);

/** A package.json with no version is mostly a stub for one entry point, and no package. */
const packageNameAt = (folder: string): string | undefined => {
  try {
    const { name, version } = JSON.parse(
      fs.readFileSync(path.join(folder, "package.json"), "utf8"),
    );
    return version && name;
  } catch {
    return undefined;
  }
};

/** The source files below some folders, by the name of their package. Links are not followed. */
export const sourcesByPackage = (folders: string[]): Map<string, string[]> => {
  const packages = new Map<string, string[]>();
  const visit = (folder: string, outerName: string): void => {
    const name = packageNameAt(folder) || outerName;
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const file = path.join(folder, entry.name);
      // pnpm keeps its packages in a hidden folder. Other hidden folders hold caches.
      const isHidden = entry.name.startsWith(".") && entry.name !== ".pnpm";
      if (entry.isDirectory() && !isHidden) visit(file, name);
      if (entry.isFile() && isSource(file)) {
        if (!packages.has(name)) packages.set(name, []);
        packages.get(name)!.push(file);
      }
    }
  };
  for (const folder of folders) visit(folder, folder);
  return packages;
};
