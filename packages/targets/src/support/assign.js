/* exported __assign */
function __assign(target) {
  for (var i = 1; i < arguments.length; i++) {
    var source = arguments[i];
    if (source)
      Object.keys(source).forEach(function (key) {
        target[key] = source[key];
      });
  }
  return target;
}
