/* exported tacet$ErrorBase */
// A base for subclasses of the built-in errors. Called as a function, those ignore `this`, and the
// subclass would be lost.
function tacet$ErrorBase(builtIn) {
  function Base(message, options) {
    var own = {
        stack: new builtIn(message).stack,
        message: message === undefined ? "" : "" + message,
      },
      self = this;
    if (options && "cause" in options) own.cause = options.cause;
    Object.keys(own).forEach(function (key) {
      Object.defineProperty(self, key, { value: own[key], writable: true, configurable: true });
    });
  }
  Base.prototype = builtIn.prototype;
  return Base;
}
