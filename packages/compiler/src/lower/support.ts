// Stand-ins for the functions that TypeScript's ES5 output calls. Its own are several times the size, and need Symbol,
// WeakMap or inherited statics, which Espruino lacks. Those not listed here work as they are.

const ITERATOR = `typeof Symbol == "function" && o[Symbol.iterator]`;

export const SUPPORT: Record<string, string> = {
  __extends: `function (derived, base) {
    if (Object.setPrototypeOf) Object.setPrototypeOf(derived, base);
    Object.getOwnPropertyNames(base).forEach(function (key) {
      if (key != "prototype" && key != "caller" && key != "arguments" && !(key in derived)) derived[key] = base[key];
    });
    derived.prototype = Object.create(base.prototype);
    Object.defineProperty(derived.prototype, "constructor", { value: derived, writable: true, configurable: true });
  }`,
  __assign: `function (target) {
    for (var i = 1; i < arguments.length; i++) {
      var source = arguments[i];
      if (source) Object.keys(source).forEach(function (key) { target[key] = source[key]; });
    }
    return target;
  }`,
  __rest: `function (source, taken) {
    var rest = {};
    Object.keys(source).forEach(function (key) { if (taken.indexOf(key) < 0) rest[key] = source[key]; });
    return rest;
  }`,
  __spreadArray: `function (to, from) {
    for (var all = to.slice(), i = 0; i < from.length; i++) all.push(from[i]);
    return all;
  }`,
  __values: `function (o) {
    var method = ${ITERATOR}, i = 0;
    return method ? method.call(o) : o.next ? o : { next: function () { return { done: i >= o.length, value: o[i++] }; } };
  }`,
  __read: `function (o, count) {
    var method = ${ITERATOR}, all = [], step;
    if (!method && !o.next) return o;
    if (method) o = method.call(o);
    while (!(all.length >= count) && !(step = o.next()).done) all.push(step.value);
    if (step && !step.done && o["return"]) o["return"]();
    return all;
  }`,
};

/**
 * What holds one `#private` member, in place of a WeakMap or WeakSet: a property that is not listed. Espruino lists every
 * property but those whose name starts with byte 255.
 */
export const privateStore = (name: string): string => `var ${name}$count = 0;
function ${name}() {
  var key = "\\xff" + ${name}$count++;
  this.has = function (o) { return key in o; };
  this.get = function (o) { return o[key]; };
  this.set = this.add = function (o, value) {
    if (key in o) o[key] = value;
    else Object.defineProperty(o, key, { value: value, writable: true });
  };
}
`;

/** A base for subclasses of the built-in errors. Called as a function, those ignore `this`, and the subclass would be lost. */
export const errorBase = (name: string): string => `function ${name}(builtIn) {
  function Base(message, options) {
    var own = { stack: new builtIn(message).stack, message: message === undefined ? "" : "" + message }, self = this;
    if (options && "cause" in options) own.cause = options.cause;
    Object.keys(own).forEach(function (key) { Object.defineProperty(self, key, { value: own[key], writable: true, configurable: true }); });
  }
  Base.prototype = builtIn.prototype;
  return Base;
}
`;
