import {
  checkLayout,
  type Data,
  dataText,
  type Fields,
  lineText,
  type LogEvent,
  stackLines,
  text,
} from "@tacet/node";
import {
  formatSyslog,
  sdName,
  type SdParameters,
  type SyslogMessage,
  type SyslogStyle,
} from "./message.js";
import { type SyslogAppenderOptions, syslogOption } from "./options.js";

const parameters = (fields: Fields): SdParameters =>
  Object.entries<Data>(fields).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, dataText(value)] as const],
  );

function originParameters({ logger, level, location, ndc }: LogEvent): SdParameters {
  const { file, line, func } = location ?? {};
  return parameters({
    logger: logger || undefined,
    level,
    file,
    line,
    func: func || undefined,
    ndc: ndc.join(" ") || undefined,
  });
}

function defaultText(event: LogEvent, withFields: boolean): string {
  return [withFields ? lineText(event) : event.message, ...stackLines(event)]
    .filter(Boolean)
    .join("\n");
}

function fixedElements(
  given: NonNullable<SyslogAppenderOptions["structuredData"]>,
  own: string[],
): SyslogMessage["elements"] {
  return Object.entries(given).map(([id, values]) => {
    if (sdName(id) !== id || own.includes(id) || typeof values !== "object" || !values) {
      throw new TypeError(
        `tacet: ${syslogOption("structuredData")} cannot have "${id}". An id is 1 to 32 ASCII characters without space, =, ] or ", ` +
          `other than ${own.join(", ")}, and its value is an object.`,
      );
    }
    return [id, parameters(values)];
  });
}

export function syslogEncoder(
  options: SyslogAppenderOptions,
  style: SyslogStyle,
): (event: LogEvent) => string {
  const optional = (name: "appName" | "hostname" | "messageId"): string | undefined =>
    options[name] === undefined ? undefined : text(syslogOption(name), options[name]);
  const [hostname, messageId] = [optional("hostname"), optional("messageId")];
  const appName =
    optional("appName") ??
    process.getBuiltinModule("node:path").parse(process.argv[1] ?? "node").name;
  const layout = options.layout && checkLayout("SyslogAppender", options.layout);
  const enterprise = String(options.enterpriseId ?? 32473);
  if (!/^\d+(\.\d+)*$/.test(enterprise) || enterprise.length > 25) {
    throw new TypeError(
      `tacet: ${syslogOption("enterpriseId")} is "${enterprise}". Use a private enterprise number, such as 32473.`,
    );
  }
  const [originId, fieldsId, mdcId] = [
    `tacet@${enterprise}`,
    `fields@${enterprise}`,
    `mdc@${enterprise}`,
  ];
  const fixed = fixedElements(options.structuredData ?? {}, [originId, fieldsId, mdcId]);
  const structured = style.format === "rfc5424";

  return (event) =>
    formatSyslog(
      {
        severity: event.severity,
        time: event.time,
        hostname: hostname ?? event.hostname,
        appName,
        pid: event.pid,
        messageId: messageId ?? event.logger,
        elements: structured
          ? [
              ...fixed,
              [originId, originParameters(event)],
              [fieldsId, parameters(event.fields)],
              [mdcId, parameters(event.mdc)],
            ]
          : [],
        text: layout ? layout.format(event).replace(/\r?\n$/, "") : defaultText(event, !structured),
      },
      style,
    );
}
