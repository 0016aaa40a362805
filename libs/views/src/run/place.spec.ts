import { expect, it } from 'vitest';
import { placeFromQuery, placeToQuery } from './place';

it('carries any id through an address', () => {
  const place = {
    cycle: 3,
    party: 'A&B=#/futures +%',
    default: 'Ü',
    waterfall: 'irs',
    layer: 'assessment',
  };
  expect(placeFromQuery(placeToQuery(place))).toEqual(place);
});

it('ignores what it does not know', () => {
  expect(placeFromQuery('cycle=-1&layer=constructor&waterfall=cds&party=&other=1')).toEqual({});
});
