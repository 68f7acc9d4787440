import { expect, test } from "vitest";
import { seal } from "../seal.js";
import {
  createEmit,
  Debug,
  FlightRecorder,
  Info,
  OutputStream,
  RuntimeSwitch,
  Severity,
  Trace,
  Warning,
} from "../index.js";

function recording(lines, options = undefined, onWrite = () => {}) {
  const written = [];
  const recorder = FlightRecorder(
    OutputStream((line, severity) => (written.push(`${severity} ${line}`), onWrite())),
    lines,
    options,
  );
  return { written, recorder, emit: createEmit(recorder) };
}

test("an error brings out the last quiet lines, in order and once", () => {
  const { written, emit } = recording(2);
  for (const n of [1, 2]) emit(Debug).put(n).endl();
  emit(Trace).put(3).endl();
  emit(Info).put("up").endl();
  expect(written).toEqual(["30 [ INFO  ] up"]);
  for (const n of [4, 5]) emit(Error).put(n).endl();
  expect(written.slice(1)).toEqual([
    "20 [ DEBUG ] 2",
    "10 [ TRACE ] 3",
    "50 [ ERROR ] 4",
    "50 [ ERROR ] 5",
  ]);
});

test("the options say what is quiet and what triggers, and dump needs no error", () => {
  const { written, emit, recorder } = recording(5, {
    below: Severity.off,
    trigger: Severity.warning,
  });
  emit(Info).put("a").endl();
  emit(Warning).put("b").endl();
  emit(Info).put("c").endl();
  expect(written).toHaveLength(2);
  recorder.dump();
  expect(written).toEqual(["30 [ INFO  ] a", "40 [Warning] b", "30 [ INFO  ] c"]);
});

test.each([0, -1, NaN, undefined])("a size of %s keeps nothing", (lines) => {
  const { written, emit } = recording(lines);
  emit(Debug).put("quiet").endl();
  emit(Error).endl();
  expect(written).toEqual(["50 [ ERROR ] "]);
});

test("a device that logs while it is written to does not make a dump endless", () => {
  const { written, emit } = recording(3, undefined, () => emit(Debug).put("writing").endl());
  emit(Debug).put("quiet").endl();
  emit(Error).endl();
  expect(written).toEqual(["20 [ DEBUG ] quiet", "50 [ ERROR ] "]);
});

test("frames that it holds take no sequence number, under other mixins too", () => {
  const stack = RuntimeSwitch(recording(3).recorder);
  const places = [30, 20, 10, 50].map((severity) => seal("", stack, severity).slice(0, -4));
  expect(places).toEqual(["*0.0", "*-", "*-", "*0.1"]);
});
