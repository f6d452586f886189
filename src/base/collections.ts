const noProperties = Object.create(null) as object;

/** The record takes any name as a key, even `__proto__`. V8 keeps it fast, unlike `Object.create(null)`. */
export function emptyRecord<Value>(): Record<string, Value> {
  return Object.create(noProperties) as Record<string, Value>;
}

/** Unlike a plain assignment, this treats `__proto__` as an ordinary key. */
export function setOwn(record: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value;
  else
    Object.defineProperty(record, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** Each text is given out once. One that is asked for again gets a number, starting with 2. */
export class UniqueTexts {
  /** Each text maps to the last number that was added to it. */
  private readonly taken = new Map<string, number>();

  take(wanted: string, suffixOf: (number: number) => string): string {
    let text = wanted;
    let number = this.taken.get(wanted) ?? 1;
    while (this.taken.has(text)) text = wanted + suffixOf(++number);
    this.taken.set(text, 1).set(wanted, number);
    return text;
  }
}
