/* exported __read */
function __read(o, count) {
  var method = typeof Symbol == "function" && o[Symbol.iterator],
    all = [],
    step;
  if (!method && !o.next) return o;
  if (method) o = method.call(o);
  while (!(all.length >= count) && !(step = o.next()).done) all.push(step.value);
  if (step && !step.done && o["return"]) o["return"]();
  return all;
}
