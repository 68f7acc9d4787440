import {
  configure,
  FileAppender,
  getLogger,
  JsonLayout,
  PatternLayout,
  shutdown,
} from "tacet/node";
import { file } from "./measure.mjs";

export function openTacet({ redact, pattern } = {}) {
  const layout = pattern ? new PatternLayout(pattern) : new JsonLayout();
  const appenders = [new FileAppender({ path: file, layout, buffered: true })];
  configure({ redact, root: { level: "info", appenders } });
  return { log: getLogger("http"), finish: shutdown };
}
