// Type-checks Redux's source, and compiles it to JavaScript and declarations.
import ts from "typescript";
import type { Sources } from "../programs.ts";

export default ({ sources, libraries }: Record<"sources" | "libraries", Sources>): unknown => {
  const read = (path: string): string | undefined =>
    sources[path.slice(1)] ?? libraries[path.slice(1)];
  const written: Sources = {};
  const host: ts.CompilerHost = {
    readFile: read,
    fileExists: (path) => read(path) !== undefined,
    getSourceFile: (path, version) => ts.createSourceFile(path, read(path)!, version),
    writeFile: (path, text) => (written[path] = text),
    getDefaultLibFileName: () => "/lib.es2017.d.ts",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  };
  const options = {
    strict: true,
    declaration: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2017,
    module: ts.ModuleKind.CommonJS,
  };
  const program = ts.createProgram(["/index.ts", "/process.d.ts"], options, host);
  const errors = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
  program.emit();
  return { errors, written };
};
