/* exported __rest */
function __rest(source, taken) {
  var rest = {};
  Object.keys(source).forEach(function (key) {
    if (taken.indexOf(key) < 0) rest[key] = source[key];
  });
  return rest;
}
