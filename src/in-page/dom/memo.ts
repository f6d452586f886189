// The page cannot change during one reading, so what is worked out for a node is kept until the next.

const forgetters: (() => void)[] = [];

export function perReading<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  // On a large page a WeakMap costs the garbage collector more than the rest of a reading.
  const known = new Map<Key, Value>();
  forgetters.push(() => known.clear());
  return (key) => {
    const kept = known.get(key);
    if (kept !== undefined || known.has(key)) return kept as Value;
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}

/** This is `perReading` for a value that also depends on a question about the node. */
export function perQuestion<Key extends object, Value>(): (
  key: Key,
  question: string,
  compute: () => Value,
) => Value {
  const answersAbout = perReading<Key, Map<string, Value>>(() => new Map());
  return (key, question, compute) => {
    const answers = answersAbout(key);
    if (!answers.has(question)) answers.set(question, compute());
    return answers.get(question) as Value;
  };
}

export function startReading(): void {
  for (const forget of forgetters) forget();
}
