import { INPUT, OUTPUT } from './fields';

/** A field that is no longer demanded of a caller, or is now always given, keeps its promise. */
function keepsPromise(line: string, now: ReadonlySet<string>): boolean {
  const eased = line.replace(`${INPUT[0]} `, `${INPUT[1]} `);
  const firmed = line.replace(`${OUTPUT[1]} `, `${OUTPUT[0]} `);
  return now.has(line) || now.has(eased) || now.has(firmed);
}

const pathOf = (line: string): string => line.slice(line.indexOf(' ') + 1).split(': ')[0] ?? '';

/** How today's list would break a program written against the released one. */
export function breaksOf(released: readonly string[], today: readonly string[]): string[] {
  const now = new Set(today);
  const known = new Set(released.map(pathOf));
  const needed = (lines: readonly string[]): string[] =>
    lines.filter((line) => line.startsWith(`${INPUT[0]} `)).map(pathOf);
  const neededBefore = new Set(needed(released));
  const demanded = needed(today).filter(
    (path) => !neededBefore.has(path) && known.has(path.replace(/[. ][^. ]*$/, '')),
  );
  return [
    ...released.filter((line) => !keepsPromise(line, now)).map((line) => `Gone: ${line}`),
    ...demanded.map((path) => `Newly required: ${path}`),
  ];
}
