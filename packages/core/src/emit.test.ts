import { expect, test, vi } from "vitest";
import { createEmit, Info, OutputStream, RuntimeSwitch, Severity } from "./index.js";

test("a line whose level was erased passes every threshold but off, with one warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const lines = [];
  const output = RuntimeSwitch(OutputStream((...line) => lines.push(line)));
  const emit = createEmit(output);
  const enabled = [Severity.trace, Severity.error, Severity.off].map((threshold) => {
    output.setLevel(threshold);
    emit().put("erased").endl();
    return [emit.enabled(), emit.enabled(Info)];
  });
  expect(lines).toEqual([
    ["erased", 30],
    ["erased", 50],
  ]);
  expect(enabled).toEqual([
    [true, true],
    [true, false],
    [false, false],
  ]);
  expect(warn).toHaveBeenCalledOnce();
});
