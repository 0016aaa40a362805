import { Registry } from 'prom-client';
import { expect, it } from 'vitest';
import { RunCache } from './run-cache';

it('drops the least recent runs to stay within its bytes, but holds one of any size', () => {
  const cache = new RunCache({ cacheBytes: 1_000_000, metrics: new Registry() });
  for (const id of 'abcde') cache.keep(id, { bytes: 200_000 });
  cache.keep('huge', { bytes: 9_000_000 });
  const held = [...'abcde', 'huge'].filter((id) => cache.take(id));
  expect(held).toEqual(['c', 'd', 'e', 'huge']);
});
