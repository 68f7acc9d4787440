/* exported tacet$MixinBase */
/* global tacet$ErrorBase */
// A base that is known only when the program runs, as a mixin's is. Called as a function, `Object`
// would give a new object in place of `this`.
function tacet$MixinBase(base) {
  if (base == Error) return tacet$ErrorBase(base);
  return base == Object ? function () {} : base;
}
