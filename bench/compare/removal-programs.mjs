// `LOG(a | b)` is a statement with two values. A program's twin lacks the lines that end in `// log`, and has CODE in place of
// a line that ends in `// log, leaves: CODE`. Inputs come from `process.argv`, so that no minifier can work a program out.

const START = "const n = process.argv.length;";

export const PROGRAMS = Object.entries({
  "Text and variables": `
LOG("started with " | n | " arguments"); // log
console.log(n);`,

  "The only body of an `if`, and an operand": `
if (n > 5) LOG("many"); // log
n > 0 && LOG("some"); // log
console.log(n);`,

  "An assignment in an argument": `
let status = 0;
function send(job: number): number { console.log("sent " + job); return job + 200; }
LOG("send gave " | status = send(n)); // log, leaves: status = send(n);
console.log(status);`,

  "`i++` and `queue.shift()` in arguments": `
const queue = [n, 5, 6];
let ticket = n;
LOG("ticket " | ticket++ | " took " | queue.shift()); // log, leaves: ticket++; queue.shift();
console.log(ticket, queue.length);`,

  "An `await` in an argument": `
async function save(): Promise<number> { await null; console.log("saved"); return n; }
LOG("rows: " | await save()); // log, leaves: await save();
console.log("done");`,

  "A getter that counts its reads": `
class Meter { reads = n; get value(): number { return ++this.reads; } }
const meter = new Meter();
LOG("read " | meter.value); // log, leaves: meter.value;
console.log(meter.reads);`,

  "An argument that throws": `
function checked(x: number): number { if (x < 9) throw new Error("too small"); return x; }
try {
  LOG("size " | checked(n)); // log, leaves: checked(n);
  console.log("accepted");
} catch { console.log("refused"); }`,

  "An effect inside formatting": `
const queue = [n, 5, 6];
LOG("took " | JSON.stringify({ job: queue.shift() }).toUpperCase()); // log, leaves: queue.shift();
console.log(queue.length);`,

  "`JSON.stringify` and `toFixed`": `
const settings = { unit: "C", window: n };
LOG(JSON.stringify(settings) | " " | (n / 3).toFixed(2)); // log
console.log(settings);`,

  "`map` and `join`": `
const samples = [n, 21.25, 22];
LOG("samples " | samples.map((sample) => Math.floor(sample)).join("/")); // log
console.log(samples);`,

  "A helper that builds a string": `
function describe(values: number[]): string { // log
  const parts: string[] = []; // log
  for (let i = 0; i < values.length; i++) parts.push(i + "=" + values[i].toFixed(2)); // log
  return parts.join(" "); // log
} // log
const samples = [n, 21.25, 22];
LOG(describe(samples)); // log
console.log(samples);`,

  "A variable that only the line reads": `
const samples = [n, 21.25, 22];
const summary = samples.map((sample) => sample.toFixed(1)).join(", "); // log
LOG("samples " | summary); // log
console.log(samples);`,

  "The program's own wrapper": `
function note(text: string): void { // log
  LOG("radio: " | text); // log
} // log
note("tuning to " + n); // log
note("state " + JSON.stringify(process.argv)); // log
console.log(n);`,

  "A wrapper, with an effect in its argument": `
function note(text: string): void { // log
  LOG("radio: " | text); // log
} // log
const queue = [n, 5, 6];
note("took " + queue.shift()); // log, leaves: queue.shift();
console.log(queue.length);`,

  "A harmless call into the host": `
LOG("up for " | process.uptime() | " s in " | process.cwd()); // log
console.log(n);`,

  "A harmless method of an interface": `
interface Shape { area(): number; describe(): string }
export function draw(shape: Shape): void {
  LOG("drawing " | shape.describe()); // log
  console.log(shape.area());
}
draw({ area: () => n, describe: () => "a square" });`,
}).map(([name, text]) => ({ name, text: `${START}${text}\n` }));
