import type {
  InstructionOf,
  Layer,
  Placed,
  RecoveryEvent,
  Rules,
  Waterfall,
} from '@clearfall/contracts';
import { type Decision, defaultId, defaultKey, reject } from '@clearfall/decider';
import { claimsOn, type Ledger, paymentRow, unrecovered } from '@clearfall/ledger';
import { inIdOrder, sum, sumOf, takeProRata } from '@clearfall/money';
import { cite } from '@clearfall/rulebook';

export interface State {
  rules: Rules;
  defaults: ReadonlySet<string>;
  claims: Ledger;
}

/** 802.E: each rank in full before the next, and pro rata to what is still unpaid within it. */
export function distribute(
  decision: Decision<State, RecoveryEvent>,
  recovery: Placed<InstructionOf<'recovery'>>,
): void {
  const { rules, defaults, claims: ledger } = decision.state;
  const id = defaultId(recovery);
  if (!defaults.has(defaultKey(id))) {
    const text = `${id.default} is not in default in ${id.waterfall}, so it has no estate to recover from`;
    reject(recovery, '802.E', text);
  }

  const { ranks, readings } = orderOfRecovery(rules, id.waterfall);
  let left = recovery.amount;
  for (const layers of ranks) {
    const claims = inIdOrder(
      layers.flatMap((layer) => claimsOn(ledger, id, layer).map((claim) => ({ layer, claim }))),
      ({ claim }) => claim.party,
    );
    const unpaid = claims.map(({ claim }) => unrecovered(claim));
    const shares = takeProRata(left, unpaid);
    const amounts = {
      recovery: recovery.amount,
      left,
      outstanding: sum(unpaid),
      repaid: sum(shares),
    };
    left -= amounts.repaid;
    for (const layer of layers) {
      const rows = claims.flatMap(({ claim, layer: of }, i) => {
        const share = shares[i] ?? 0n;
        return of === layer && share > 0n
          ? paymentRow(claim, share, { own: unrecovered(claim) })
          : [];
      });
      if (rows.length === 0) continue;
      const total = sumOf(rows, (row) => row.amount);
      const working = { template: 'recovery', amounts };
      const toAnEstate = rows.some(
        ({ owner }) => owner && defaults.has(defaultKey({ ...id, default: owner })),
      );
      decision.emit({
        type: 'recovered',
        ...id,
        layer,
        total,
        rows,
        clause: '802.E',
        readings: toAnEstate ? [...cite('claims-of-defaulters'), ...readings] : readings,
        working,
      });
    }
  }
  decision.emit({ type: 'recovery-distributed', ...id, amount: recovery.amount, surplus: left });
}

function orderOfRecovery(
  { parameters }: Rules,
  waterfall: Waterfall,
): { ranks: Layer[][]; readings: string[] } {
  const together = waterfall === 'base' && parameters.baseRecoveryOrder === 'members-together';
  const members: Layer[][] = together
    ? [['assessment', 'guaranty-fund']]
    : [['assessment'], ['guaranty-fund']];
  return {
    ranks: [['voluntary-contribution'], ['gains-haircut'], ...members, ['cme-contribution']],
    readings: [
      ...(together ? cite('recovery-before-2016') : []),
      ...(waterfall === 'irs' ? cite('irs-as-base') : []),
      ...cite('rounding'),
    ],
  };
}
