// A configuration as plain data, whatever format it was read from. Written as JSON, it is itself a
// configuration file.
import type { Json } from "./draft.js";

/** A class by its proper name, with the options of its constructor. */
export interface Component {
  type: string;
  layout?: Component;
  filters?: Component[];
  errorHandler?: Component;
  /** The names of the appenders that it passes lines to. */
  appenders?: string[];
  [option: string]: Json | Component | Component[] | undefined;
}

export interface LoggerDescription {
  level?: string | number;
  additive?: boolean;
  appenders: string[];
}

export interface Description {
  threshold?: string | number;
  redact?: Json;
  handleSignals?: boolean;
  root: LoggerDescription & { level: string | number };
  loggers: Map<string, LoggerDescription>;
  /**
   * The appenders that are in use. One that passes lines on comes after those that it passes them
   * to.
   */
  appenders: Map<string, Component>;
}
