import type { Socket } from "node:net";
import { dispatch, type LogEventInit, report } from "@tacet/node";
import { failureText, fromEventLine } from "@tacet/transports";
import { LineSplitter } from "./line-splitter.js";
import { fromXmlEvent } from "./xml-event.js";
import { XmlEventJoiner } from "./xml-joiner.js";

const KEEP_ALIVE_DELAY = 30_000;
/** Past this many, the bad lines of a connection are only counted. */
const MAX_REPORTS = 5;
const JAVA_STREAM_MAGIC = 0xaced;
const OWN_START = '{"tacet":';

/** Logs the events that come over one connection. A bad line costs only itself. */
export function readEvents(socket: Socket, peer: string, maxLineSize: number): void {
  let number = 0;
  let skipped = 0;
  const skip = (why: string): void => {
    if (++skipped <= MAX_REPORTS) report(`skipped line ${number} from ${peer}: ${why}.`);
  };
  const tooLong = (): void => skip(`it is longer than ${maxLineSize} bytes (--max-line-size)`);
  const refuse = (why: string): void => {
    report(`hung up on ${peer}: ${why}.`);
    socket.destroy();
  };
  const log = (read: (text: string) => LogEventInit, text: string): void => {
    try {
      dispatch(read(text));
    } catch (error) {
      skip(failureText(error));
    }
  };

  const xml = new XmlEventJoiner(maxLineSize, {
    event: (text) => log(fromXmlEvent, text),
    tooLong,
  });
  const line = (text: string): void => {
    number++;
    if (socket.destroyed) return;
    // Any web page can make a browser post to a port on loopback.
    if (number === 1 && /^[A-Z]+ \S+ HTTP\/\d/.test(text))
      refuse("it speaks HTTP, and this is a port for lines over plain TCP");
    else if (xml.busy || /^\s*<log4j:event\s/.test(text)) xml.push(text);
    else if (text.trim()) log(fromEventLine, text);
  };
  const splitter = new LineSplitter(maxLineSize, {
    line,
    tooLong: (start) => {
      number++;
      tooLong();
      if (xml.busy && !xml.loseLine(start))
        refuse("the line was within CDATA, so there is no telling where the next event begins");
    },
  });

  socket.setKeepAlive(true, KEEP_ALIVE_DELAY);
  socket.once("data", (bytes: Buffer) => {
    if (bytes.length < 2 || bytes.readUInt16BE() !== JAVA_STREAM_MAGIC) return;
    refuse(
      "it sends serialized Java objects, which tacet never reads. Have it send JSON lines or log4j's XML events",
    );
  });
  socket.on("data", (bytes: Buffer) => splitter.push(bytes));
  socket.on("end", () => {
    const rest = splitter.rest();
    // A SocketAppender resends a line whose line end did not go, so logging its unfinished line
    // would log it twice. Other senders may just leave out the last line end.
    if (
      xml.busy ||
      (rest && (rest[0] === "<" || OWN_START.startsWith(rest.slice(0, OWN_START.length))))
    ) {
      number++;
      skip("the connection ended within an event");
    } else if (rest !== undefined) line(rest);
  });
  socket.on("close", () => {
    if (skipped > MAX_REPORTS) report(`skipped ${skipped} lines from ${peer} in all.`);
  });
}
