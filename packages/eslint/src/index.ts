// `tacet/eslint`
import type { ESLint, Linter, Rule } from "eslint";
import { endLine } from "./end-line.js";

export const rules: Record<"end-line", Rule.RuleModule> = { "end-line": endLine };

const recommended: Linter.Config = {
  name: "tacet/recommended",
  rules: { "tacet/end-line": "error" },
};

export const configs: { recommended: Linter.Config } = { recommended };

const plugin: ESLint.Plugin & { configs: typeof configs } = {
  meta: { name: "tacet" },
  rules,
  configs,
};

recommended.plugins = { tacet: plugin };

export default plugin;
