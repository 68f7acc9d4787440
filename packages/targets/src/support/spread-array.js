/* exported __spreadArray */
function __spreadArray(to, from) {
  for (var all = to.slice(), i = 0; i < from.length; i++) all.push(from[i]);
  return all;
}
