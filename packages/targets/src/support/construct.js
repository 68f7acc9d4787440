/* exported tacet$construct */
// `new` with a list of arguments. On Espruino a bound constructor does not get the new object, so
// the call is written out.
function tacet$construct(type, values) {
  for (var list = [], i = 0; i < values.length; i++) list.push("v[" + i + "]");
  return new Function("t", "v", "return new t(" + list + ")")(type, values);
}
