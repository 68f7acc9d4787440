// The lines that services write. Every contender runs these very statements: tacet after
// `tacet build`, and the others after only the types have been taken out.
import type { Logger } from "tacet/node";

const users = ["alice", "bob", "Zoë"];
const requests = users.map((user, i) => ({
  method: "GET",
  url: `/users/${user}?page=${i}`,
  remoteAddress: `192.0.2.${i}`,
  remotePort: 40000 + i,
  headers: {
    host: "shop.example",
    "user-agent": "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36",
    accept: "application/json",
    authorization: `Bearer ${user}`,
    "x-request-id": `r-${i}`,
  },
}));
const orders = users.map((user, i) => ({
  id: i,
  customer: { name: user, tags: ["new", "eu"] },
  items: [1, 2, 3].map((n) => ({ sku: `A-${n}`, quantity: n, price: n * 9.99 })),
}));
const errors = users.map((user) =>
  Object.assign(new Error(`no such user: ${user}`), { code: "E_USER" }),
);
const texts = users.map((user) => `SELECT * FROM orders WHERE customer = '${user}' `.repeat(45));

/** Far more keys than any cache holds, made beforehand so that only the logging is timed. */
let counters: Record<string, number>[] = [];

export interface Workload {
  /** Writes the `i`th line. */
  write(log: Logger, i: number): void;
  prepare?(): void;
  redact?: string[];
  /** For tacet, which then writes text. pino still writes JSON. */
  pattern?: string;
}

export const WORKLOADS: Record<string, Workload> = {
  message: { write: (log) => log.info("request done") },
  printf: { write: (log, i) => log.info("user %s made %d requests", users[i % 3], i) },
  request: {
    write: (log, i) =>
      log.info(
        { req: requests[i % 3], res: { statusCode: 200 }, responseTime: i % 97 },
        "request completed",
      ),
  },
  nested: { write: (log, i) => log.info({ order: orders[i % 3] }, "order placed") },
  error: { write: (log, i) => log.error({ err: errors[i % 3] }, "lookup failed") },
  "long text": { write: (log, i) => log.info({ sql: texts[i % 3] }, "slow query") },
  "child for each request": {
    write: (log, i) =>
      log.child({ reqId: i, user: users[i % 3] }).info({ status: 200 }, "request done"),
  },
  redacted: {
    write: (log, i) => log.info({ req: requests[i % 3] }, "request completed"),
    redact: ["req.headers.authorization"],
  },
  "text pattern": {
    write: (log, i) => log.info({ id: i, user: users[i % 3] as string }, "request done"),
    pattern: "%d %-5p %c - %m%n",
  },
  "changing keys": {
    write: (log, i) => log.info(counters[i % counters.length], "counted"),
    prepare() {
      counters = Array.from({ length: 20_000 }, (_, i) => ({
        [`user_${i}`]: i,
        [`route_${(i * 7) % 20_000}`]: 1,
        [`status_${i % 500}`]: 2,
      }));
    },
  },
};
