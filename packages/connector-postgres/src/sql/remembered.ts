/** Works something out once for each part of a layout. All tenants share those parts, and so the results. */
export function remembered<Key extends object, Value>(workOut: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      value = workOut(key);
      values.set(key, value);
    }
    return value;
  };
}
