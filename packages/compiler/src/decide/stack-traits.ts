// What follows from the layers of a stack, whether it is applied at build time or not.
import { type Layer, type Stack, USER_MIXIN } from "../analyze/stacks.js";

/** These do nothing to a finished line. */
const AS_CONSOLE = new Set(["ConsoleOutput", "Colorizer", "AutoSpacing"]);

/** These take every line that their base takes, and leave objects to the renderer, colors aside. */
const FORWARDING = [
  ...AS_CONSOLE,
  "OutputStream",
  "WindowsColorizer",
  "ColorByLevel",
  "Timestamp",
  "FlightRecorder",
  "SerialOutput",
  "FlashLog",
  USER_MIXIN,
];

const ALWAYS_ENABLED = new Set([...FORWARDING, "BrowserOutput"]);
const USE_RENDERER = new Set([...FORWARDING, "RuntimeSwitch", "NullOutput"]);

const isColorizer = (name: string): boolean => name === "Colorizer" || name === "WindowsColorizer";

const replacesFormat = ({ mixin }: Layer): boolean => !!mixin?.members.format;

/** Whether writing a finished line to the stack comes to `console.log`. */
export const isConsole = ({ layerNames, complete }: Stack): boolean =>
  complete && layerNames.every((name) => AS_CONSOLE.has(name));

/** Whether it comes to a call of the browser's console, which takes objects as themselves. */
export const isBrowserConsole = ({ layerNames, complete }: Stack): boolean =>
  complete && layerNames.filter((name) => name !== "AutoSpacing").join() === "BrowserOutput";

export const mayDecline = ({ layerNames, layers, complete }: Stack): boolean =>
  !complete ||
  !layerNames.every((name) => ALWAYS_ENABLED.has(name)) ||
  layers.some(({ mixin }) => mixin?.members.enabled);

/** Whether a line may wait in the stack, and so be written after a later one or never. */
export const holdsLinesBack = ({ layerNames, complete }: Stack): boolean =>
  !complete || layerNames.includes("FlightRecorder");

/** Whether something other than the renderer may get to show an object. */
export const hasOwnFormat = ({ layerNames, layers, complete }: Stack): boolean =>
  !complete || !layerNames.every((name) => USE_RENDERER.has(name)) || layers.some(replacesFormat);

/** Whether a color surely becomes its ANSI sequence. */
export function rendersColors({ layers }: Stack): boolean {
  const first = layers.find((layer) => replacesFormat(layer) || isColorizer(layer.name));
  return !!first && isColorizer(first.name);
}
