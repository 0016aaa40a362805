import { type Layer, LAYERS, type Waterfall } from '@clearfall/contracts';

export const isCollateral = (layer: Layer): boolean => layer.endsWith('-collateral');

/** The layers of other people's money, which meet the loss beyond a defaulter's collateral. */
export const SHARED_LAYERS = LAYERS.filter((layer) => !isCollateral(layer));

interface OfDefault {
  default?: string;
  waterfall?: Waterfall;
}

/** Whether a row belongs to one member's default in one waterfall. */
export function ofDefault({
  member,
  waterfall,
}: {
  member: string;
  waterfall: Waterfall;
}): (row: OfDefault) => boolean {
  return (row) => row.default === member && row.waterfall === waterfall;
}
