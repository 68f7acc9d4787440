import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { type Color, type Output, OutputStream, WindowsColorizer } from "tacet";

interface Koffi {
  load(library: string): { func(declaration: string): (...args: unknown[]) => unknown };
}

const STD_OUTPUT_HANDLE = -11;

/** Standard output, colored through the Win32 console API. It needs no support for ANSI sequences. */
export function Win32Console(): Output<Color> {
  // koffi is a native addon, which cannot be part of a bundle.
  const kernel32 = (createRequire(import.meta.url)("koffi") as Koffi).load("kernel32.dll");
  const getStdHandle = kernel32.func("void* __stdcall GetStdHandle(int32_t which)");
  const setTextAttribute = kernel32.func(
    "int __stdcall SetConsoleTextAttribute(void* console, uint16_t attribute)",
  );
  const writeConsole = kernel32.func(
    "int __stdcall WriteConsoleW(void* console, const char16_t* text, uint32_t length, _Out_ uint32_t* written, void* reserved)",
  );
  const handle = getStdHandle(STD_OUTPUT_HANDLE);

  // Each piece must be on the screen before the next attribute is set, which `process.stdout` does not promise.
  // WriteConsoleW fails when the output is a file or a pipe, and that gets the text alone.
  const device = OutputStream(
    (text) => writeConsole(handle, text, text.length, [0], null) || writeSync(1, text),
  );
  return WindowsColorizer(device, (attribute) => setTextAttribute(handle, attribute));
}
