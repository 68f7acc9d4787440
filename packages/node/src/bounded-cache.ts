const MOST_ENTRIES = 1000;

/** Adds to a cache whose keys may come from data. A cache that is full starts again. */
export function remember<Value>(cache: Map<string, Value>, key: string, value: Value): Value {
  if (cache.size >= MOST_ENTRIES) cache.clear();
  cache.set(key, value);
  return value;
}
