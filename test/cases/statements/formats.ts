// Widths, padding and decimals, in chains and in templates.
import { bin, emit, fixed, hex, padLeft, padRight, zeroPad } from "tacet"; // log

function row(name: string, volts: number, register: number): void {
  emit().put(padRight(name, 5, ".")).put(padLeft(fixed(volts, 2), 7)).put(" ").put(zeroPad(register, 4, hex)).endl(); // log
  emit().put(`${name}=${zeroPad(register, 3)} ${zeroPad(register & 5, 4, bin)} ${volts > 5}`).endl(); // log
  emit().put(hex).put(volts).put(" " + register).endl(); // log
  console.log(name);
}
row("bat", 3.25, 255);
row("supply", 12, -7);
