import { ConsoleOutput, type Output } from "./output.js";

let sink: Output | undefined;

/** The compiler adds a call to the module that `--sink` names. */
export function setSink(output: Output): void {
  sink = output;
}

/** The output of the default `emit`. Until a sink has loaded, it is the console. */
export function defaultOutput(): Output {
  return sink || ConsoleOutput;
}
