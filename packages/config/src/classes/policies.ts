import type { ClassInfo } from "./class-info.js";

export function policyClasses(): ClassInfo[] {
  const rolling = {
    fileNamePattern: ["string"],
    path: ["string", "ActiveFileName", "ActiveFile"],
  } as const;
  const ignored = ["CreateIntermediateDirectories", "ThrowIOExceptionOnForkFailure"];
  return [
    {
      name: "FixedWindowRollingPolicy",
      options: { ...rolling, minIndex: ["number"], maxIndex: ["number"] },
      ignored,
      adapt(options) {
        const { minIndex = 1, maxIndex = 7 } = options;
        options.maxIndex = Math.max(Number(maxIndex), Number(minIndex));
      },
    },
    { name: "TimeBasedRollingPolicy", options: { ...rolling, maxHistory: ["number"] }, ignored },
    { name: "SizeBasedTriggeringPolicy", options: { maxFileSize: ["size"] } },
    { name: "PropertyRewritePolicy", options: { properties: ["any"] } },
    {
      name: "MapRewritePolicy",
      aliases: ["ReflectionRewritePolicy"],
      options: {},
      adapt: (options) => void (options.fieldsToMdc = true),
    },
  ];
}
