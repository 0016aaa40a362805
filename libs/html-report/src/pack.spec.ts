import { serialiseReport } from '@clearfall/report';
import { expect, it } from 'vitest';
import { pack } from './pack';
import { unpack, unpackedBytes } from './unpack';

const AWKWARD = ['</script>', '    "x": [', ': [', 'a,\nb,', '\u2028', '💷 é', '"', '\\'];

it('gives back a report, whatever its names and wherever its pieces are cut', async () => {
  const subject = {
    name: AWKWARD.join(),
    outcome: { sentence: 'It ends with: [' },
    none: [],
    notes: AWKWARD,
    charges: Array.from({ length: 20_000 }, (_, row) => ({
      party: AWKWARD[row % AWKWARD.length],
      amount: `${row ** 3}.00`,
    })),
    last: 0,
  };
  const packed = pack(subject);
  expect(packed).toMatch(/^[\w+/=]{100000,}$/);
  expect(await unpack(packed)).toEqual(subject);
  expect(await new Response(unpackedBytes(packed)).text()).toBe(serialiseReport(subject));
});
