import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import { entriesOf, manifestOf, MEMBERS } from "./tools/members.mjs";
import { noImportCircles } from "./tools/no-import-circles.mjs";

/** These ship to devices or browsers. */
const PORTABLE = ["core", "espruino", "json", "wire"];

const SUPPORT_CODE = "packages/targets/src/support/*.js";

const local = { rules: { "no-import-circles": noImportCircles } };

/** A package may import only the entries of the members that its package.json names, which keeps dependencies running one way. */
function boundary(name) {
  const dependencies = Object.keys(manifestOf(name).dependencies ?? {});
  const members = dependencies.join("|") || "$";
  const entries = dependencies.flatMap((member) => Object.keys(entriesOf(member.split("/")[1])));
  const patterns = [
    {
      regex: `^(?=@tacet/)(?!(${members})(/|$))`,
      message: `packages/${name}/package.json does not depend on it.`,
    },
    {
      regex: `^(?=(${members})(/|$))(?!(${entries.join("|")})$)`,
      message: `Import an entry: ${entries.join(", ")}.`,
    },
    { regex: "^(\\.\\./)+[^./]+/src/", message: "Reach another package by its name." },
    { regex: "^tacet(/|$)", message: "That is the built package. Import the member." },
  ];
  if (PORTABLE.includes(name))
    patterns.push({
      regex: "^(?!\\.|@tacet/)",
      message: "This package runs where nothing can be imported.",
    });
  return {
    files: [`packages/${name}/src/**/*.ts`],
    ignores: ["**/*.test.ts"],
    plugins: { local },
    rules: {
      "local/no-import-circles": "error",
      // On a device, a chain of ternaries takes fewer bytes than any other form.
      "no-nested-ternary": PORTABLE.includes(name) ? "off" : "error",
      "no-restricted-imports": ["error", { patterns }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  };
}

export default typescript.config(
  { ignores: ["dist", "**/out/"] },
  js.configs.recommended,
  { extends: [typescript.configs.recommended], ignores: [SUPPORT_CODE] },
  {
    ignores: [SUPPORT_CODE],
    languageOptions: { globals: globals.node },
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_" },
      ],
      // Escape sequences and frame markers are this project's subject.
      "no-control-regex": "off",
    },
  },
  {
    // These programs put statements in odd places on purpose.
    files: ["test/cases/**"],
    rules: {
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/no-unused-vars": "off",
      "no-useless-assignment": "off",
    },
  },
  {
    // This code is copied into bundles for engines that know nothing newer.
    files: [SUPPORT_CODE],
    languageOptions: {
      ecmaVersion: 5,
      sourceType: "script",
      globals: { Symbol: "readonly" },
    },
  },
  MEMBERS.map(boundary),
);
