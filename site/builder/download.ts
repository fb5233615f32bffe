export { packTarball } from "../../scripts/tarball/pack.ts";
