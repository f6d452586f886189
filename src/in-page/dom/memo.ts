// The page cannot change during one reading, so what is worked out for a node is kept until the next.

const forgetters: (() => void)[] = [];

export function perReading<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  let known = new WeakMap<Key, Value>();
  forgetters.push(() => (known = new WeakMap()));
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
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
