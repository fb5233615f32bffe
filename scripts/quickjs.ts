import { buildCommand } from "./native/command.ts";

await buildCommand("quickjs");
