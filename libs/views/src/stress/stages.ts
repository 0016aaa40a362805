import type { Stage } from '@clearfall/contracts';
import type { Shape } from '../charts/mark';
import type { Tone } from '../charts/tones';

/** In order, each in the colour of the layer that a loss then enters. */
export const STAGES: { stage: Stage; name: string; tone: Tone; shape: Shape }[] = [
  { stage: 'fund-reached', name: 'Fund reached', tone: 'guaranty-fund', shape: 'circle' },
  { stage: 'fund-exhausted', name: 'Fund exhausted', tone: 'assessment', shape: 'square' },
  {
    stage: 'assessments-exhausted',
    name: 'Assessments exhausted',
    tone: 'gains-haircut',
    shape: 'triangle',
  },
  { stage: 'uncovered', name: 'Loss uncovered', tone: 'uncovered', shape: 'cross' },
];

export const stageName = (stage: Stage): string =>
  STAGES.find((each) => each.stage === stage)?.name ?? stage;

/** `1.5` is `1.500×`, so that a column's digits line up. */
export function times(multiple: string): string {
  const [whole, fraction = ''] = multiple.split('.');
  return `${whole}.${fraction.padEnd(3, '0')}×`;
}
