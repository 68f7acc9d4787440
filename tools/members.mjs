// The workspace's members, and the entries by which they import each other. Each member's
// package.json lists its own.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const PACKAGES = new URL("../packages/", import.meta.url);

export const MEMBERS = readdirSync(PACKAGES).filter((name) =>
  existsSync(new URL(`${name}/package.json`, PACKAGES)),
);

export const manifestOf = (member) =>
  JSON.parse(readFileSync(new URL(`${member}/package.json`, PACKAGES), "utf8"));

/**
 * A member's entries with their sources under packages/, such as `{ "@tacet/compiler/light":
 * "compiler/src/light" }`.
 */
export function entriesOf(member) {
  const { name, exports } = manifestOf(member);
  const entries = Object.entries(exports).map(([key, target]) => {
    const file = posix.join(member, target);
    if (!existsSync(new URL(file, PACKAGES)))
      throw new Error(`packages/${member}/package.json exports ${target}, which is not a file.`);
    return [posix.join(name, key), file.replace(/\.ts$/, "")];
  });
  return Object.fromEntries(entries);
}

export const MEMBER_ENTRIES = Object.assign({}, ...MEMBERS.map(entriesOf));
