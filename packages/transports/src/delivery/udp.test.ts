import { createSocket } from "node:dgram";
import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { dialUdp } from "./udp.js";

test("a channel closes when its host's name leads elsewhere, and not when the look-up fails", async () => {
  const receiver = createSocket("udp4");
  await once(receiver.bind(0, "127.0.0.1"), "listening");
  let address = "127.0.0.1";
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  vi.spyOn(process.getBuiltinModule("node:dns"), "lookup").mockImplementation(
    (name, options, found) => {
      if (name === "0.0.0.0") found(null, name, 4);
      else if (!address) found(new Error("no answer"));
      else found(null, options.all ? [{ address }] : address, 4);
    },
  );
  onTestFinished(() => {
    vi.useRealTimers();
    vi.restoreAllMocks();
    receiver.close();
  });

  const [opened, closed] = [vi.fn(), vi.fn()];
  dialUdp("logs.example", receiver.address().port)({ opened, closed });
  await vi.waitUntil(() => opened.mock.calls.length);
  for (address of ["127.0.0.1", "", "127.0.0.2"]) {
    expect(closed).not.toHaveBeenCalled();
    vi.advanceTimersByTime(30_000);
    await new Promise(setImmediate);
  }
  expect(closed).toHaveBeenCalledExactlyOnceWith(undefined);
});
