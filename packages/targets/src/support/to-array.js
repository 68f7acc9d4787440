/* exported tacet$toArray */
// A new array of what a string, an array, a typed array or a lowered generator holds.
function tacet$toArray(from) {
  var all = [],
    step;
  if (from.next) while (!(step = from.next()).done) all.push(step.value);
  else for (var i = 0; i < from.length; i++) all.push(from[i]);
  return all;
}
