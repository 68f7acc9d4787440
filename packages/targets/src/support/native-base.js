/* exported tacet$NativeBase */
/* global tacet$construct */
// A base for subclasses of Date, Array and the like, whose objects only the engine can make.
function tacet$NativeBase(builtIn) {
  var members = Object.create(builtIn.prototype);
  function Base() {
    var self = tacet$construct(builtIn, arguments),
      own = Object.getPrototypeOf(this);
    function copy(key) {
      if (!Object.getOwnPropertyDescriptor(self, key))
        Object.defineProperty(self, key, Object.getOwnPropertyDescriptor(own, key));
    }
    if (Object.setPrototypeOf) Object.setPrototypeOf(self, own);
    // MuJS cannot change a prototype, so there the object gets the subclass's members as its own.
    else
      for (; own != members; own = Object.getPrototypeOf(own))
        Object.getOwnPropertyNames(own).forEach(copy);
    return self;
  }
  // Espruino finds the methods of Date only on a direct instance.
  if (builtIn == Date && !members.getTime)
    "Time TimezoneOffset FullYear Month Date Day Hours Minutes Seconds Milliseconds IsDST JSON Of String UTCString ISOString LocalISOString"
      .split(" ")
      .forEach(function (end) {
        ["get", "set", "to", "value"].forEach(function (start) {
          var method = new Date()[start + end];
          if (method) members[start + end] = method;
        });
      });
  Base.prototype = members;
  return Base;
}
