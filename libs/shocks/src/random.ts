/** A whole number from 0 up to, but not including, the bound. */
export type Random = (bound: number) => number;

/**
 * Doty-Humphrey's sfc32. It is written out because a seed must give the same report in every
 * version. Each stream of one seed is independent, so work can be divided in any way.
 */
export function seededRandom(seed: number, stream: number): Random {
  let [a, b, c, counter] = [stream | 0, seed | 0, Math.floor(seed / 2 ** 32) | 0, 1];
  const next = (): number => {
    const result = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  };
  for (let round = 0; round < 20; round++) next();
  return (bound) => {
    const fair = 2 ** 32 - (2 ** 32 % bound);
    let drawn = next();
    while (drawn >= fair) drawn = next();
    return drawn % bound;
  };
}

/** So many different items, in the order drawn. */
export function drawDifferent<T>(items: readonly T[], count: number, random: Random): T[] {
  const rest = [...items];
  return Array.from({ length: count }, () => rest.splice(random(rest.length), 1)).flat() as T[];
}
