/* exported __values */
function __values(o) {
  var method = typeof Symbol == "function" && o[Symbol.iterator],
    i = 0;
  if (method) return method.call(o);
  if (o.next) return o;
  // Espruino loops over the values of a plain object.
  if (o.length === undefined) o = Object.values(o);
  return {
    next: function () {
      return { done: i >= o.length, value: o[i++] };
    },
  };
}
