import { expect, it } from 'vitest';
import { eventText } from './event-text';
import type { WrittenEvent } from './state';

it.each<[WrittenEvent, string]>([
  [
    {
      type: 'hedge',
      default: 'A',
      shortfalls: { EUR: '200.00', USD: '6000.00' },
      trades: [
        {
          currency: 'USD',
          performanceBond: '800.00',
          notional: '4000.00',
          awards: { B: '3000.00', C: '1000.00' },
        },
      ],
    },
    "A's swaps are hedged, against an exposure above the bond of $200.00 in EUR and $6,000.00 in USD. " +
      'The USD hedge has a notional of $4,000.00 and a bond of $800.00, and awards $3,000.00 to B and $1,000.00 to C.',
  ],
  [{ type: 'port', accounts: ['A-1', 'A-2'], to: 'B' }, 'B takes over A-1 and A-2.'],
  [
    { type: 'recovery', default: 'A', amount: '1500.00' },
    "$1,500.00 is recovered from A's estate, for Base.",
  ],
  [
    { type: 'requirements', waterfall: 'irs', funds: { B: '5000.00' } },
    'IRS requirements are revised. The required deposit is $5,000.00 for B.',
  ],
  [
    { type: 'sale', account: 'A-1', contract: 'CL', quantity: 2000, price: '31.5', buyer: 'B-1' },
    "B-1 takes over 2,000 contracts of A-1's CL, at 31.5.",
  ],
])('puts an event into sentences: %#', (event, text) => {
  expect(eventText(event)).toBe(text);
});
