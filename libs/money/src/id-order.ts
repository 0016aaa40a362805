/** Code-point order, which settles every tie. JavaScript's own `<` compares UTF-16 units. */
export function compareIds(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) {
      return (a.codePointAt(i) ?? 0) - (b.codePointAt(i) ?? 0);
    }
  }
  return a.length - b.length;
}

export function inIdOrder<T>(rows: Iterable<T>, idOf: (row: T) => string): T[] {
  return [...rows].sort((a, b) => compareIds(idOf(a), idOf(b)));
}
