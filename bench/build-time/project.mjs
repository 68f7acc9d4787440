// A generated application: features of twenty files that import one another, with ordinary code between the statements.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const STATEMENTS_PER_FILE = 20;

const SHARED = {
  "package.json": JSON.stringify({ name: "application", type: "module" }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "esnext",
      moduleResolution: "bundler",
      skipLibCheck: true,
      types: [],
      paths: { "@/*": ["./src/*"] },
    },
    include: ["src"],
  }),
  "src/levels.ts": `export class Audit { static level() { return 35; } static desc() { return "[ AUDIT ] "; } }
export class Wire { static level() { return 15; } static desc() { return "[ WIRE  ] "; } }
`,
  "src/model.ts": `export interface Item { id: number; name: string; price: number; tags: string[] }
export interface Order { id: string; items: Item[]; customer?: { name: string; vip: boolean }; state: "open" | "paid" | "sent" }
export type Result<T> = { ok: true; value: T } | { ok: false; error: Error };
export const money = (cents: number): string => (cents / 100).toFixed(2);
export const describe = (order: Order): string => order.id + " (" + order.items.map((item) => item.name).join(", ") + ")";
`,
};

export const pathOf = (n) => `src/feature${Math.floor(n / 20)}/part${n}.ts`;

/** `edit` is a word that appears in the text of one statement. */
export function sourceOf(n, edit = "") {
  const [near, far] = [n - 1, Math.floor(n / 3)];
  const from = (m) =>
    Math.floor(m / 20) === Math.floor(n / 20) ? `./part${m}.js` : `@/${pathOf(m).slice(4, -3)}`;
  const [inner, outer] = [n % 20 > 0, n > 1];
  return `import { Debug, emit, hex, Info, Trace, Warning } from "tacet";
import type { Audit, Wire } from "@/levels";
import { describe, type Item, money, type Order, type Result } from "../model.js";
${inner ? `import { total${near} as nearTotal } from "${from(near)}";` : "const nearTotal = (order: Order): number => order.items.length;"}
${outer ? `import { Store${far} as Parent } from "${from(far)}";` : "class Parent { size(): number { return 0; } }"}

export function total${n}(order: Order): number {
  emit<Trace>().put("adding up order ").put(order.id).put(" in part ${n}${edit}").endl();
  let sum = 0;
  for (const item of order.items) {
    const price = order.customer?.vip ? Math.round(item.price * 0.9) : item.price;
    if (price < 0) emit<Warning>().put("item ").put(item.name).put(" has the price ").put(money(price)).endl();
    sum += Math.max(0, price);
    emit<Wire>().put("item ").put(hex).put(item.id).put(" brings it to ").put(sum).endl();
  }
  emit<Debug>().put("total of ").put(describe(order)).put(" is ").put(money(sum)).endl();
  return sum;
}

export class Store${n} {
  private readonly orders = new Map<string, Order>();
  private parent: Parent | undefined;
  private misses = 0;

  size(): number {
    return this.orders.size;
  }

  add(order: Order): Result<number> {
    emit<Debug>().field("order", order.id).field("items", order.items.length).put("adding to store ${n}").endl();
    if (this.orders.has(order.id)) {
      emit<Error>().put("order ").put(order.id).put(" is there already").endl();
      return { ok: false, error: new Error("duplicate " + order.id) };
    }
    this.orders.set(order.id, order);
    this.parent ??= new Parent();
    emit<Info>().put("store ${n} holds ").put(this.size()).put(" and its parent ").put(this.parent.size()).endl();
    emit<Audit>().put(\`\${order.customer?.name ?? "a guest"} placed \${order.id}\`).endl();
    return { ok: true, value: total${n}(order) + nearTotal(order) };
  }

  find(tag: string): Item[] {
    emit<Trace>().put("looking for ").put(tag).endl();
    const found = [...this.orders.values()].flatMap((order) => order.items.filter((item) => item.tags.includes(tag)));
    if (!found.length) {
      this.misses++;
      emit<Warning>().every(10).put("nothing is tagged ").put(tag).put(", miss ").put(this.misses).endl();
    }
    emit<Debug>().put("found ").put(JSON.stringify(found.map(({ id }) => id))).endl();
    return found.sort((a, b) => a.price - b.price);
  }

  async advance(id: string, pay: (cents: number) => Promise<boolean>): Promise<Order["state"] | undefined> {
    const order = this.orders.get(id);
    if (!order) {
      emit<Warning>().put("there is no order ").put(id).endl();
      return undefined;
    }
    emit<Trace>().put("advancing ").put(order).endl();
    switch (order.state) {
      case "open":
        try {
          const paid = await pay(total${n}(order));
          emit<Audit>().put("payment for ").put(id).put(paid ? " went through" : " was declined").endl();
          if (paid) order.state = "paid";
        } catch (error) {
          emit<Error>().put("payment failed: ").put(String(error)).endl();
        }
        break;
      case "paid":
        order.state = "sent";
        emit<Info>().put("sent ").put(() => describe(order)).endl();
        break;
      default:
        emit<Debug>().put("order ").put(id).put(" is done with").endl();
    }
    emit<Wire>().put("state of ").put(id).put(": ").put(order.state).endl();
    return order.state;
  }
}

export function start${n}(orders: readonly Order[]): Store${n} {
  emit<Info>().put("starting part ${n} with ").put(orders.length).put(" orders").endl();
  const store = new Store${n}();
  const failed = orders.map((order) => store.add(order)).filter((result) => !result.ok);
  emit<Debug>().when(failed.length > 0).put(failed.length).put(" orders were refused").endl();
  return store;
}
`;
}

/** The compiler's worst case beside `tsc`: there is next to nothing to check but the statements. */
function bareSourceOf(n) {
  const levels = ["Trace", "Debug", "Info", "Warning"];
  const lines = Array.from(
    { length: STATEMENTS_PER_FILE },
    (_, i) =>
      `  emit<${levels[i % 4]}>().put("part ${n}, step ${i}: ").put(sum).endl();\n  sum += ${i};\n`,
  );
  return `import { emit, ${levels.join(", ")} } from "tacet";\n\nexport function start${n}(sum: number): number {\n${lines.join("")}  return sum;\n}\n`;
}

export function generate(dir, count, bare = false) {
  const parts = Array.from({ length: count }, (_, n) => n);
  const main = `${parts.map((n) => `import { start${n} } from "./${pathOf(n).slice(4, -3)}.js";\n`).join("")}
${parts.map((n) => `console.log(start${n}(${bare ? "0" : "[]).size("}));`).join("\n")}
`;
  for (const [path, text] of [
    ...Object.entries(SHARED),
    ["src/main.ts", main],
    ...parts.map((n) => [pathOf(n), bare ? bareSourceOf(n) : sourceOf(n)]),
  ]) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
}
