export * from "./public.js";
export { assumeRegistered } from "./classes/registry.js";
export type { Component, Description } from "./description.js";
export { configureFromEnvironment } from "./environment.js";
export { JSON_VERSION } from "./json/options.js";
export { formatWarning, Problems, refuseAny } from "./problems.js";
export { readConfiguration } from "./read.js";
export type { Resolved } from "./resolve.js";
export { readBytes } from "./text/decode.js";
