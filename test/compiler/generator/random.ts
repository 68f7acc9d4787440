/** A seeded source of choices, so that a seed always gives the same program. */
export function randomFrom(seed) {
  // A counter, scrambled by the finalizer of MurmurHash3.
  const scramble = (bits) => {
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) >>> 0;
  };
  let state = scramble(seed);
  const fraction = () => scramble((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
  const between = (least, most) => least + Math.floor(fraction() * (most - least + 1));
  return {
    between,
    chance: (probability) => fraction() < probability,
    pick: (...options) => options[between(0, options.length - 1)],
    weighted(options, weightOf) {
      let left = fraction() * options.reduce((sum, each) => sum + weightOf(each), 0);
      return options.find((each) => (left -= weightOf(each)) < 0);
    },
  };
}
