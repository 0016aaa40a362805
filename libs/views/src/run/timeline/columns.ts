import type { Layer, ReportCycle } from '@clearfall/contracts';
import { formatCents, parseCents } from '@clearfall/money';
import type { Tone } from '../../charts/tones';
import { totalOf, ZERO } from '../../format';
import { SHARED_LAYERS } from '../layers';

export interface CycleColumn {
  cycle: ReportCycle;
  loss: string;
  /** What each layer bears once the cycle closes, from the first up. None is zero. */
  parts: { tone: Tone; amount: string }[];
}

export function columnsOf(timeline: readonly ReportCycle[]): CycleColumn[] {
  const used = new Map<Layer, bigint>();
  return timeline.map((cycle) => {
    for (const { kind, layer, amount = ZERO } of cycle.happenings) {
      if (kind === 'charge' && layer) used.set(layer, (used.get(layer) ?? 0n) + parseCents(amount));
    }
    const parts = [
      ...SHARED_LAYERS.map((tone) => ({ tone, amount: formatCents(used.get(tone) ?? 0n) })),
      { tone: 'uncovered' as const, amount: totalOf(cycle.balances, ({ short }) => short) },
    ];
    return {
      cycle,
      loss: totalOf(cycle.balances, ({ loss }) => loss),
      parts: parts.filter(({ amount }) => parseCents(amount) > 0n),
    };
  });
}
