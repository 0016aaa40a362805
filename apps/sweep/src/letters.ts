import { SWEEP_SLICES, SWEEP_UPDATES, type SweepUpdate } from '@clearfall/contracts';
import { type Letter, letter } from '@clearfall/runtime';
import type { Sweep } from './store';

/** The runtime deals such keys round the partitions. */
export const laneKey = (sweep: string, lane: number): string => `${sweep}#${lane}`;

export function sliceLetter(sweep: string, index: number, key: string): Letter {
  return letter(SWEEP_SLICES, key, { type: 'slice', sweep, index });
}

export function mergeLetter(sweep: string, key: string): Letter {
  return letter(SWEEP_SLICES, key, { type: 'merge', sweep });
}

export function updateLetter(
  { id, version, done, failure, ending }: Omit<Sweep, 'phase' | 'needed' | 'issued'>,
  phase: SweepUpdate['phase'],
): Letter {
  const update = { sweep: id, version, phase, slicesDone: done, failure: failure ?? undefined };
  const plain = letter(SWEEP_UPDATES, id, update);
  // Spliced in as text, since encoding would put the report's fields in another order.
  return ending ? { ...plain, text: `${plain.text.slice(0, -1)},${ending.slice(1)}` } : plain;
}
