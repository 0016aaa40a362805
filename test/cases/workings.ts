// A figure's working must lead to the figure: each template's sums, done again from its own values.
import type { RunEvent, Working } from '@clearfall/contracts';
import { abs, divideRounded, min, notBelowZero, sumOf, toFraction } from '@clearfall/money';

interface Values {
  (name: string): bigint;
  has(name: string): boolean;
  fact(name: string): string;
}

/** What the figure should be, and by how many cents rounding may move it. */
type Sum = (v: Values) => [due: bigint, slack: bigint];

/** For what a working says in passing. */
function holds(claim: boolean): void {
  if (!claim) throw new Error('The working contradicts itself');
}

const part = (own: bigint, whole: bigint, taken: bigint) => (own && own * taken) / (whole || 1n);

const proRata: Sum = (v) => {
  holds(v('taken') === min(v('need'), v('available')));
  return [part(v('own'), v('available'), v('taken')), 1n];
};

const change = (v: Values, used: bigint): [bigint, bigint] => {
  holds(v('used') === used);
  return [used - v('before'), 0n];
};

function product(v: Values, ...fractions: [string, string][]): [bigint, bigint] {
  const [rate, whole] = toFraction(v.fact('rate'));
  const top = fractions.reduce((total, [name]) => total * v(name), rate * v('requirement'));
  const bottom = fractions.reduce((total, [, name]) => total * v(name), whole);
  return [divideRounded(top, bottom), 0n];
}

const SUMS: Record<string, Sum> = {
  'customer-collateral': (v) => change(v, min(notBelowZero(v('loss')), v('collateral'))),
  'defaulter-collateral': (v) => {
    const assets = v('bonds') + v('deposit') + v('otherAssets') + v('surplus') - v('reserved');
    return change(v, min(notBelowZero(v('houseLoss') + v('customers')), assets));
  },
  'cme-contribution': (v) => [min(v('need'), v('available')), 0n],
  'pro-rata': proRata,
  'ranked-deposits': proRata,
  contribution: proRata,
  'base-assessment': (v) => {
    const [cap, whole] = toFraction(v.fact('defaultCap'));
    holds(v('own') * whole <= v('requirement') * cap);
    return proRata(v);
  },
  'ranks-redone': (v) => {
    holds(v('share') - part(v('own'), v('available'), v('taken')) <= 1n);
    return [v('share') - v('before'), 0n];
  },
  'irs-assessment': (v) => {
    holds(v('spread') <= v('need'));
    if (v.has('maximum')) return [v('maximum'), 0n];
    const due = part(v('requirement'), v('requirements'), v('spread'));
    holds(due < v('room'));
    return [due, 1n];
  },
  'tranche-cme': (v) => {
    holds(v('share') <= min(v('need'), v('available')));
    return [v('share') - v('before'), 0n];
  },
  'tranche-deposits': (v) => {
    const tranches = [0, 1, 2, 3].filter((c) => v.has(`own${c}`));
    holds(v.fact(`tranche${tranches.at(-1)}`) === 'commingled');
    const due = sumOf(tranches, (c) => part(v(`own${c}`), v(`available${c}`), v(`taken${c}`)));
    return [due - v('before'), BigInt(tranches.length)];
  },
  'tranche-assessment': (v) => [part(v('own'), v('available'), v('taken')) - v('before'), 1n],
  haircut: (v) => {
    holds(v('taken') === min(v('need'), v('collects')));
    const cut = part(v('collect'), v('collects'), v('taken'));
    if (!v.has('gain')) return [cut, 1n];
    holds(v('gain') < v('gains') && abs(v('cut') - cut) <= 1n);
    return [part(v('gain'), v('gains'), v('cut')), 1n];
  },
  payback: (v) => [-part(v('own'), v('outstanding'), v('repaid')), 1n],
  recovery: (v) => {
    holds(v('repaid') === min(v('left'), v('outstanding')) && v('left') <= v('recovery'));
    return [part(v('own'), v('outstanding'), v('repaid')), 1n];
  },
  'rank-stated': (v) => [v('amount'), 0n],
  'rank-winner': (v) => product(v, ['lotBond', 'bond']),
  'rank-no-bid': (v) => product(v, ['lotBond', 'bond']),
  'rank-poor-bid': (v) => product(v, ['lotBond', 'bond']),
  'rank-hedge': (v) =>
    product(v, ['shortfall', 'shortfalls'], ['bond', 'allBonds'], ['award', 'notional']),
};

function leadsTo(figure: bigint, working: Working, own: Record<string, bigint> = {}): boolean {
  const amounts = { ...working.amounts, ...own };
  const given = <T>(value: T | undefined): T => (holds(value !== undefined), value as T);
  const values = Object.assign((name: string) => given(amounts[name]), {
    has: (name: string) => name in amounts,
    fact: (name: string) => given(working.facts?.[name]),
  });
  try {
    const [due, slack] = given(SUMS[working.template])(values);
    return figure !== 0n && abs(figure - due) <= slack;
  } catch {
    return false;
  }
}

/** The events with no figure, or with one that is zero or that its working does not give. */
export function misexplained(events: readonly RunEvent[]): RunEvent[] {
  return events.filter((event) => {
    if (event.type === 'ranked') {
      return !event.rows[0] || event.rows.some((row) => !leadsTo(row.amount, row.working));
    }
    if (event.type !== 'charged' && event.type !== 'recovered') return false;
    const { rows, working } = event;
    return !rows[0] || rows.some((row) => !leadsTo(row.amount, working, row.amounts));
  });
}
