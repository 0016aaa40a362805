import type { DefaultId, PaymentRow } from '@clearfall/contracts';
import { defaultId } from '@clearfall/decider';
import { type Cents, notBelowZero, splitProRata, sum, sumOf, takeProRata } from '@clearfall/money';
import { cite, restingOn } from '@clearfall/rulebook';
import { accountAt, type CycleSoFar, cycleOf, type Deciding, type Pool } from './state';
import { endsInFullTearUp, finalCycleClause } from './windows';

/**
 * 802.B.7(b)(v)(B): cuts this cycle's collects pro rata, and shares each pool's cut among its
 * accounts with gains. Returns what it cut.
 */
export function cutGains(decision: Deciding, id: DefaultId, need: Cents): Cents {
  const { state } = decision;
  const cycle = cycleOf(state);
  const pools = state.pools[id.waterfall];
  const collects = pools.map((pool) => notBelowZero(netOf(cycle, pool)));
  const cuts = takeProRata(need, collects);
  const taken = sum(cuts);
  if (taken === 0n) return 0n;

  const rows: PaymentRow[] = [];
  pools.forEach((pool, p) => {
    const [cut, collect] = [cuts[p] ?? 0n, collects[p] ?? 0n];
    if (cut === 0n) return;
    const own = pool.accounts.map((account) => notBelowZero(gainOf(cycle, account)));
    const gains = sum(own);
    splitProRata(cut, own).forEach((amount, i) => {
      if (amount === 0n) return;
      const party = accountAt(state, pool.accounts[i] ?? -1).id;
      const gain = own[i] ?? 0n;
      const amounts: Record<string, Cents> =
        gain === gains ? { collect } : { collect, cut, gain, gains };
      rows.push({ party, owner: pool.member, amount, amounts });
    });
  });

  const final = endsInFullTearUp(state, id.waterfall);
  decision.emit({
    type: 'charged',
    ...defaultId(id),
    layer: 'gains-haircut',
    total: taken,
    rows,
    clause: final ? finalCycleClause(id.waterfall) : '802.B.7(b)(v)(B)',
    readings: [
      ...restingOn(state.rules.readings, 'haircuts-for-any-loss'),
      ...(final ? cite('final-cycle') : restingOn(state.rules.readings, 'five-days-per-period')),
      ...(id.waterfall === 'irs' ? cite('irs-as-base') : []),
      ...(taken < need ? cite('shortfall-carried') : []),
      ...cite('rounding'),
    ],
    working: { template: 'haircut', amounts: { collects: sum(collects), taken, need } },
  });
  return taken;
}

/** 802.B.7(b)(i): a collect if positive, and a pay if negative, after this cycle's cuts so far. */
export function netOf(cycle: CycleSoFar, pool: Pool): Cents {
  return sumOf(pool.accounts, (account) => gainOf(cycle, account));
}

function gainOf({ variation, booked, cuts }: CycleSoFar, account: number): Cents {
  const gain = variation[account] ?? 0n;
  if (gain === 0n || booked.has(account)) return 0n;
  return cuts.size === 0 ? gain : gain - (cuts.get(account) ?? 0n);
}
