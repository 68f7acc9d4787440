import { createEmit, FlightRecorder, OutputStream, Severity } from "tacet";
import { FlashLog, type Port, SerialOutput } from "tacet/espruino";

declare const E: { getConsole(): string };
declare const global: Record<string, unknown>;

// The port that the upload came over: USB, Bluetooth or Serial1, by the board.
const serial = SerialOutput(global[E.getConsole()] as Port);
const flash = FlashLog("log", { maxBytes: 8192 });

const both = OutputStream((line, severity) => {
  serial.write(line, severity);
  if (severity >= Severity.warning) flash.write(line, severity);
});

/** Debug lines stay in RAM, and the last three come out when something goes wrong. */
export const emit = createEmit(FlightRecorder(both, 3));

// Type `history()` at the board's prompt for the warnings and errors of this run and of earlier ones.
global.history = () => flash.read((line) => console.log(line));
