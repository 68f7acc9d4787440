/* exported __extends */
function __extends(derived, base) {
  if (Object.setPrototypeOf) Object.setPrototypeOf(derived, base);
  // Espruino's functions inherit nothing, so static members are copied.
  Object.getOwnPropertyNames(base).forEach(function (key) {
    if (key != "prototype" && key != "caller" && key != "arguments" && !(key in derived))
      derived[key] = base[key];
  });
  derived.prototype = Object.create(base.prototype);
  Object.defineProperty(derived.prototype, "constructor", {
    value: derived,
    writable: true,
    configurable: true,
  });
}
