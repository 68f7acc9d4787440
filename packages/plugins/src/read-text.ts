import { existsSync, readFileSync } from "node:fs";

export const withoutByteOrderMark = (text: string): string => text.replace(/^\uFEFF/, "");

export const readText = (file: string): string | undefined =>
  existsSync(file) ? withoutByteOrderMark(readFileSync(file, "utf8")) : undefined;
