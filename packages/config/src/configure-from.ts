import { checkKeys, type Configuration, configure, flag, makePolicy, report } from "@tacet/node";
import { openConfiguration } from "./build.js";
import {
  type ConfigurationError,
  type ConfigurationWarning,
  formatWarning,
  refuseAny,
} from "./errors.js";
import { Problems } from "./problems.js";
import { readConfiguration, type ReadOptions } from "./read.js";
import { type FollowedFile, followFile } from "./reload.js";
import { readBytes } from "./text/read-bytes.js";

/**
 * The options of `configure` that most formats cannot spell. They win over the file's, and hold
 * through every reload.
 */
type Additions = Pick<Configuration, "redact" | "renderers" | "serializers" | "handleSignals">;

export interface ConfigureFromStringOptions extends ReadOptions, Additions {
  /** Refuses a configuration that has any warning. */
  strict?: boolean;
  /** Takes each warning, which otherwise goes to standard error. */
  onWarning?: (warning: ConfigurationWarning) => void;
}

export interface ConfigureFromFileOptions extends ConfigureFromStringOptions {
  /** Such as `gbk`, for a file that is not Unicode or Latin-1 and does not declare what it is. */
  encoding?: string;
  /**
   * Reads the file again whenever it changes, until something else configures logging or shuts it
   * down. The default is whether the file has log4cxx's `watchSeconds`.
   */
  watch?: boolean;
  /** Called after a change to a watched file has taken effect. */
  onReload?: () => void;
  /**
   * Takes the reason why a change to a watched file was refused, which otherwise goes to standard
   * error.
   */
  onError?: (error: ConfigurationError) => void;
}

export interface LoadedConfiguration {
  /** The warnings of the version that is in effect. */
  readonly warnings: readonly ConfigurationWarning[];
  /** Stops watching the file. The configuration stays in effect. */
  unwatch(): void;
}

interface Applied {
  readonly problems: Problems;
  readonly hasAppenders: boolean;
  /** Whether the file asks to be watched. */
  readonly watch: boolean;
}

const STRING_KEYS = "format variables strict onWarning redact renderers serializers handleSignals";

/**
 * Reads a configuration and puts it into effect. On a reload, `running` is the version in effect. A
 * new version that would lose lines which that one delivers is refused, since the file is more
 * likely half edited than meant.
 */
function apply(
  source: Buffer | string,
  file: string,
  options: ConfigureFromFileOptions,
  running?: Applied,
): Applied {
  const problems = new Problems(file);
  const resolved = readConfiguration(source, problems, options);
  const hasAppenders = resolved.description.appenders.size > 0;
  const check = (): void => {
    if (options.strict) refuseAny(problems.faults);
    if (running)
      refuseAny(
        problems.losses.filter(
          ({ message }) => !running.problems.losses.some((old) => old.message === message),
        ),
      );
  };
  check();
  if (!hasAppenders && resolved.description.root.level !== "off") {
    const message =
      "no logger has an appender, so nothing is written. If that is meant, set the root's level to OFF.";
    if (running?.hasAppenders) problems.fail(undefined, message);
    problems.warn(undefined, message);
  }
  const { redact, handleSignals, renderers, serializers } = options;
  // `configure` would refuse these two only after `commit` has emptied files, so they are checked
  // now.
  makePolicy(options);
  flag("handleSignals", handleSignals, true);
  const { configuration, commit, discard } = openConfiguration(resolved, problems);
  try {
    check();
  } catch (error) {
    discard();
    throw error;
  }
  commit();
  configure({
    ...configuration,
    renderers,
    serializers,
    ...(redact && { redact }),
    ...(handleSignals !== undefined && { handleSignals }),
  });
  return { problems, hasAppenders, watch: resolved.watch };
}

function announce(
  { problems }: Applied,
  { onWarning = (warning) => report(formatWarning(warning)) }: ConfigureFromStringOptions,
): void {
  for (const warning of problems.warnings) onWarning(warning);
}

function reportRefusal({ message, file }: ConfigurationError): void {
  for (const line of message.split("\n")) report(line);
  report(`the change to ${file} is refused, and the configuration before it stays in effect.`);
}

/**
 * Configures logging from text in any format that `configureFromFile` reads, in place of the
 * configuration before.
 * @throws ConfigurationError if the text is refused, in which case nothing has changed.
 */
export function configureFromString(
  text: string,
  options: ConfigureFromStringOptions = {},
): LoadedConfiguration {
  if (typeof text !== "string")
    throw new TypeError("tacet: configureFromString takes the configuration as a string.");
  checkKeys("configureFromString", options, STRING_KEYS);
  const applied = apply(text, "<string>", options);
  announce(applied, options);
  return { warnings: applied.problems.warnings, unwatch: () => {} };
}

/**
 * Configures logging from a file, in place of the configuration before: log4j's or log4cxx's
 * properties or XML, an Easylogging++ file, or JSON. What is unknown in it is a warning, and the
 * rest takes effect.
 * @throws ConfigurationError if the file cannot be read or is refused, in which case nothing has
 * changed.
 */
export function configureFromFile(
  path: string | URL,
  options: ConfigureFromFileOptions = {},
): LoadedConfiguration {
  if (typeof path !== "string" && !(path instanceof URL))
    throw new TypeError("tacet: configureFromFile takes a path or a file: URL.");
  checkKeys("configureFromFile", options, `${STRING_KEYS} encoding watch onReload onError`);
  const file =
    typeof path === "string" ? path : process.getBuiltinModule("node:url").fileURLToPath(path);
  const absolute = process.getBuiltinModule("node:path").resolve(file);
  const bytes = readBytes(absolute, file);
  let running = apply(bytes, file, options);

  const followed: FollowedFile = {
    path: absolute,
    shownAs: file,
    bytes,
    apply: (source) => void (running = apply(source, file, options, running)),
    applied() {
      announce(running, options);
      options.onReload?.();
    },
    refused: options.onError ?? reportRefusal,
  };
  const unwatch = (options.watch ?? running.watch) ? followFile(followed) : () => {};
  announce(running, options);
  return {
    get warnings() {
      return running.problems.warnings;
    },
    unwatch,
  };
}
