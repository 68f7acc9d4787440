/* exported tacet$Private */
var tacet$Private$count = 0;

// What holds one `#private` member, in place of a WeakMap or WeakSet: a property that is not listed.
// Espruino lists every property but those whose name starts with byte 255.
function tacet$Private() {
  var key = "\xff" + tacet$Private$count++;
  this.has = function (o) {
    return key in o;
  };
  this.get = function (o) {
    return o[key];
  };
  this.set = this.add = function (o, value) {
    if (key in o) o[key] = value;
    else Object.defineProperty(o, key, { value: value, writable: true });
  };
}
