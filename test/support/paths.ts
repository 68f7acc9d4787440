import { createHash } from "node:crypto";
import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** A project outside the repository that has the packed tarball installed. Each checkout has its own. */
export const HOME = join(
  realpathSync(tmpdir()),
  `tacet-test-${createHash("sha1").update(ROOT).digest("hex").slice(0, 8)}`,
);

export const TACET = join(HOME, "node_modules/.bin/tacet");
