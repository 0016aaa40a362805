import type { SweepKind } from '@clearfall/contracts';

export const KINDS: Record<SweepKind, { title: string; asks: string }> = {
  sweep: {
    title: 'Sweep',
    asks: 'Over all shocks and defaulters, what is the most that each member pays?',
  },
  reverse: {
    title: 'Reverse stress',
    asks: 'How large a shock exhausts the fund, and then the assessments?',
  },
  paths: {
    title: 'Paths',
    asks: 'Over several days of random moves, how is each member’s cost distributed?',
  },
};
