/** Makes an analysis lazy: it runs once for each (immutable) subject. */
export function cached<Subject extends object, Value>(
  analyse: (subject: Subject) => Value,
): (subject: Subject) => Value {
  const known = new WeakMap<Subject, Value>();
  return (subject) => {
    const found = known.get(subject);
    if (found !== undefined || known.has(subject)) return found as Value;
    const value = analyse(subject);
    known.set(subject, value);
    return value;
  };
}

/** A value that is computed on first use. */
export function once<Value>(compute: () => Value): () => Value {
  let box: { value: Value } | undefined;
  return () => (box ??= { value: compute() }).value;
}
