import { join } from "node:path";
import { Compiler } from "@tacet/compiler";
import { project, write } from "../support/project.js";

/** A project whose main.mjs is one compiled file. It is not bundled, since minifying all of tacet/node takes seconds. */
export function compiled(name, source, packages = []) {
  const root = project({ [name]: source, "package.json": '{ "type": "module" }' }, packages);
  return write(root, {
    "main.mjs": new Compiler({ root }).javascript(join(root, name), { sourceMap: false }).code,
  });
}
