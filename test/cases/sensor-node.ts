// A radio sensor node that logs as firmware in the field does: packets, readings and caught errors, with time stamps,
// to a UART, behind a switch. Its twin has what follows "by hand:" in place of each such line.
import { createEmit, Debug, fixed, hex, Info, OutputStream, RuntimeSwitch, Timestamp, Trace, Warning } from "tacet"; // log

declare const Serial1: { println(line: string): void };

interface Reading { celsius: number; humidity: number; volts: number }
interface Settings { address: number; interval: number; alarmAbove: number }

const SET_INTERVAL = 1;
const SET_LEVEL = 2;
const MAX_ATTEMPTS = 3;
const settings: Settings = { address: 0x2a, interval: 30, alarmAbove: 28 };
// What the sensor and the radio give, round by round, so that it runs on a bare board.
const samples = [2150, 2175, 2230, -1, 2410, 2890, 2925, 2600, 2340, 2210];
const received = [[], [0x2a, 1, 10, 0x35], [], [0x17, 1, 5, 0x1d], [0x2a, 9, 0, 0x33], [], [0x2a, 1, 60, 0], [0x2a, 2, 30, 0x4a], [], []];
const history: number[] = [];
let uptime = 0;
let sequence = 0;
let lost = 0;

const uart = OutputStream((line) => Serial1.println(line)); // by hand: let least = 0;
const output = RuntimeSwitch(Timestamp(uart, () => uptime.toFixed(1))); // log
const emit = createEmit(output); // by hand: const log = (severity: number, line: string) => { if (severity >= least) Serial1.println(uptime.toFixed(1) + " " + line); };

function sumOf(bytes: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < bytes.length - 1; i++) sum += bytes[i];
  return sum & 255;
}

function measure(round: number): Reading {
  const raw = samples[round];
  emit<Trace>().put("sensor register holds ").put(raw).endl(); // by hand: log(10, "[ TRACE ] sensor register holds " + raw);
  if (raw < 0) throw new Error("I2C timeout");
  return { celsius: raw / 100, humidity: 40 + round, volts: 3.25 - round / 16 };
}

function encode(reading: Reading): Uint8Array {
  const packet = new Uint8Array(6);
  packet.set([settings.address, sequence++, reading.celsius * 4, reading.humidity, reading.volts * 50]);
  packet[5] = sumOf(packet);
  return packet;
}

function transmit(packet: Uint8Array): void {
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    emit<Trace>().put("tx ").put(packet).endl(); // by hand: log(10, "[ TRACE ] tx " + JSON.stringify(packet));
    if (packet[1] % 5 < attempt) {
      emit<Debug>().put("acknowledged").field("seq", packet[1]).field("attempt", attempt).endl(); // by hand: log(20, "[ DEBUG ] acknowledged seq=" + packet[1] + " attempt=" + attempt);
      return;
    }
    emit<Debug>().put("no acknowledgement, backing off ").put(attempt * 20).put(" ms").endl(); // by hand: log(20, "[ DEBUG ] no acknowledgement, backing off " + attempt * 20 + " ms");
  }
  lost++;
  emit<Warning>().put("gave up on packet ").put(packet[1]).endl(); // by hand: log(40, "[Warning] gave up on packet " + packet[1]);
}

function obey(packet: Uint8Array): void {
  emit<Trace>().put("rx ").put(packet).endl(); // by hand: log(10, "[ TRACE ] rx " + JSON.stringify(packet));
  if (packet[3] !== sumOf(packet)) throw new Error("bad checksum");
  if (packet[0] !== settings.address) {
    emit<Debug>().put("ignoring a packet for ").put(hex).put(packet[0]).endl(); // by hand: log(20, "[ DEBUG ] ignoring a packet for 0x" + packet[0].toString(16));
  } else if (packet[1] === SET_INTERVAL) {
    settings.interval = packet[2];
    emit<Info>().put("settings are now ").put(settings).endl(); // by hand: log(30, "[ INFO  ] settings are now " + JSON.stringify(settings));
  } else if (packet[1] === SET_LEVEL) {
    emit<Info>().put("log level is now ").put(packet[2]).endl(); // by hand: log(30, "[ INFO  ] log level is now " + packet[2]);
    output.setLevel(packet[2]); // by hand: least = packet[2];
  } else {
    throw new TypeError("unknown command " + packet[1]);
  }
}

function wake(round: number): void {
  try {
    const reading = measure(round);
    emit<Debug>().put("reading ").put(reading).endl(); // by hand: log(20, "[ DEBUG ] reading " + JSON.stringify(reading));
    if (history.push(reading.celsius) > 4) history.shift();
    if (reading.celsius > settings.alarmAbove) emit<Warning>().put("too warm, last readings ").put(history).endl(); // by hand: if (reading.celsius > settings.alarmAbove) log(40, "[Warning] too warm, last readings " + JSON.stringify(history));
    if (reading.volts < 2.8) emit<Warning>().put("battery at ").put(fixed(reading.volts, 2)).put(" V").endl(); // by hand: if (reading.volts < 2.8) log(40, "[Warning] battery at " + reading.volts.toFixed(2) + " V");
    transmit(encode(reading));
  } catch (error) {
    emit<Error>().put("could not report: ").put(error).endl(); // by hand: log(50, "[ ERROR ] could not report: " + error);
  }
  try {
    if (received[round].length) obey(new Uint8Array(received[round]));
  } catch (error) {
    emit<Error>().put("dropped a command: ").put(error).endl(); // by hand: log(50, "[ ERROR ] dropped a command: " + error);
  }
  emit<Trace>().put("sleeping for ").put(settings.interval).put(" s").endl(); // by hand: log(10, "[ TRACE ] sleeping for " + settings.interval + " s");
  uptime += settings.interval;
}

emit<Info>().put("node starts with ").put(settings).endl(); // by hand: log(30, "[ INFO  ] node starts with " + JSON.stringify(settings));
for (let round = 0; round < samples.length; round++) wake(round);
emit<Info>().put("sent ").put(sequence).put(" packets, lost ").put(lost).endl(); // by hand: log(30, "[ INFO  ] sent " + sequence + " packets, lost " + lost);
console.log("END " + sequence + " " + lost);
