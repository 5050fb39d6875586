interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The cached value for `key`, computed on first use. */
export function remember<Key, Value>(
  cache: Cache<Key, Value>,
  key: Key,
  compute: () => NoInfer<Value>,
): Value {
  let value = cache.get(key);
  if (value === undefined && !cache.has(key)) {
    value = compute();
    cache.set(key, value);
  }
  return value as Value;
}
