// States are never changed once made, so these copy.

export function withEntry<K, V>(map: ReadonlyMap<K, V>, key: K, value: V): ReadonlyMap<K, V> {
  return new Map(map).set(key, value);
}

export function withItems<T>(set: ReadonlySet<T>, items: Iterable<T>): ReadonlySet<T> {
  const next = new Set(set);
  for (const item of items) next.add(item);
  return next;
}

export function without<T>(set: ReadonlySet<T>, items: Iterable<T>): ReadonlySet<T> {
  const next = new Set(set);
  for (const item of items) next.delete(item);
  return next;
}

export function withAdded<K>(
  totals: ReadonlyMap<K, bigint>,
  amounts: Iterable<readonly [K, bigint]>,
): ReadonlyMap<K, bigint> {
  const next = new Map(totals);
  for (const [key, amount] of amounts) next.set(key, (next.get(key) ?? 0n) + amount);
  return next;
}

export function totalsBy<K>(amounts: Iterable<readonly [K, bigint]>): ReadonlyMap<K, bigint> {
  return withAdded(new Map<K, bigint>(), amounts);
}

export function groupBy<T, K>(rows: Iterable<T>, keyOf: (row: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

export function indexById(rows: readonly { id: string }[]): ReadonlyMap<string, number> {
  const index = new Map<string, number>();
  rows.forEach(({ id }, i) => index.set(id, i));
  return index;
}
