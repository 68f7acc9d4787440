import type { JavaScript } from "@tacet/compiler";

export function withInlineMap({ code, map }: JavaScript): string {
  if (!map) return code;
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
