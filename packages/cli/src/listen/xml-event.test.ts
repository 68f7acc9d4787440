import { expect, test } from "vitest";
import { fromXmlEvent } from "./xml-event.js";
import { XmlEventJoiner } from "./xml-joiner.js";

// As log4j 1.2.17 writes them.
const LOG4J = [
  '<log4j:event logger="io.bus" timestamp="1772694489010" level="WARN" thread="main">\r',
  "<log4j:message><![CDATA[one",
  "]]>]]&gt;<![CDATA[</log4j:event>",
  "",
  "<b>&]]></log4j:message>\r",
  "<log4j:NDC><![CDATA[checkout]]></log4j:NDC>\r",
  "<log4j:throwable><![CDATA[java.lang.IllegalStateException: no\r",
  "\tat Bus.poll(Bus.java:3)\r",
  "]]></log4j:throwable>\r",
  '<log4j:locationInfo class="Bus" method="poll" file="Bus.java" line="3"/>\r',
  "<log4j:properties>\r",
  '<log4j:data name="user" value="zoë"/>\r',
  "</log4j:properties>\r",
  "</log4j:event>\r",
  "\r",
];
const SHORT =
  '<log4j:event logger="root" timestamp="1" level="DEBUG"><log4j:message>two</log4j:message></log4j:event>';

function joiner(limit) {
  const seen = [];
  return [
    new XmlEventJoiner(limit, {
      event: (xml) => seen.push(fromXmlEvent(xml)),
      tooLong: () => seen.push("too long"),
    }),
    seen,
  ];
}

test("log4j's events are read whole, and an end tag in a message ends nothing", () => {
  const [xml, seen] = joiner(1000);
  for (const line of [...LOG4J, SHORT + SHORT]) xml.push(line);
  const stack = "java.lang.IllegalStateException: no\n\tat Bus.poll(Bus.java:3)";
  expect(seen[0]).toEqual({
    time: 1772694489010,
    severity: 40,
    level: "WARN",
    logger: "io.bus",
    thread: "main",
    message: "one\n]]></log4j:event>\n\n<b>&",
    ndc: ["checkout"],
    mdc: { user: "zoë" },
    location: { file: "Bus.java", line: 3, func: "Bus.poll" },
    fields: { err: { type: "java.lang.IllegalStateException", message: "no", stack } },
  });
  expect(seen.slice(1)).toMatchObject(Array(2).fill({ logger: "", severity: 20, message: "two" }));
  expect(xml.busy).toBe(false);
});

test("an event that is too long, or has lost a line, costs only itself", () => {
  const [xml, seen] = joiner(200);
  for (const line of [...LOG4J, LOG4J[0]]) xml.push(line);
  expect(xml.loseLine("<log4j:message>xxxx")).toBe(true);
  for (const line of ["</log4j:event>", SHORT, LOG4J[0]]) xml.push(line);
  expect(seen).toMatchObject(["too long", { message: "two" }]);
  expect(xml.loseLine("<log4j:message><![CDATA[xxxx")).toBe(false);
});

test("what is no event is refused with its fault", () => {
  expect(() => fromXmlEvent(SHORT.replace("two", "&nbsp;"))).toThrow("not well-formed XML");
  expect(() => fromXmlEvent(SHORT.replace('"1"', '"noon"'))).toThrow('"timestamp"');
});
