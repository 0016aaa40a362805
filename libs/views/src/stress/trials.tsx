import { SWEPT_LAYERS, type SweptLayer, type TrialRow } from '@clearfall/contracts';
import { listed } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { StackedBar } from '../charts/bars';
import { largestSize, sizeOf } from '../charts/geometry';
import { TONE_TITLES } from '../charts/tones';
import { ZERO } from '../format';
import { useMedium } from '../medium';
import { amountColumn, chartColumn, type Column } from '../table/column';

export interface Trial {
  shock: string;
  defaults: string[];
  /** Of the shock, on a reverse stress's frontier. */
  multiple?: string;
}

export type OpenTrial = ((trial: Trial) => void) | undefined;

export const deepestOf = ({ layers }: TrialRow): SweptLayer | undefined =>
  SWEPT_LAYERS.findLast((layer) => layers[layer] !== ZERO);

export const trialName = ({ shock, defaults, multiple }: Trial): string =>
  `${multiple ? `${multiple} × ` : ''}${shock}, with ${listed(defaults)} in default`;

export function OpenButton({ what, onClick }: { what: string; onClick: () => void }): ReactNode {
  if (useMedium() !== 'screen') return null;
  return (
    <button
      type="button"
      className="small open-run"
      aria-label={`Open as a run: ${what}`}
      onClick={onClick}
    >
      Open
    </button>
  );
}

export function openColumns(onOpen: OpenTrial): Column<Trial>[] {
  if (!onOpen) return [];
  const cell = ({ shock, defaults, multiple }: Trial): ReactNode => {
    const trial = { shock, defaults, multiple };
    return <OpenButton what={trialName(trial)} onClick={() => onOpen(trial)} />;
  };
  return [{ title: 'Run', figure: true, cell }];
}

const defaultersOf = ({ defaults }: Trial): string => defaults.join(', ');

export const TRIAL_COLUMNS: Column<Trial>[] = [
  { title: 'Shock', text: ({ shock }) => shock, under: defaultersOf },
  { title: 'In default', text: defaultersOf, wideOnly: true, long: true },
];

export const knocksOn = (rows: readonly TrialRow[]): boolean =>
  rows.some(({ knockOnLoss }) => knockOnLoss !== ZERO);

/** The loss, and each layer that any of the trials reaches. */
export function lossColumns(rows: readonly TrialRow[], millions: boolean): Column<TrialRow>[] {
  const reached = SWEPT_LAYERS.filter((layer) => rows.some(({ layers }) => layers[layer] !== ZERO));
  const most = largestSize(rows, ({ loss, knockOnLoss }) => sizeOf(loss) + sizeOf(knockOnLoss));
  return [
    chartColumn('Loss, by layer', ({ layers }) => (
      <StackedBar
        most={most}
        parts={reached.map((tone) => ({ tone, size: sizeOf(layers[tone]) }))}
      />
    )),
    amountColumn('Loss', ({ loss }) => loss, { millions }),
    ...(knocksOn(rows)
      ? [amountColumn<TrialRow>('Knock-on', ({ knockOnLoss }) => knockOnLoss, { millions })]
      : []),
    ...reached.map((layer) => ({
      ...amountColumn<TrialRow>(TONE_TITLES[layer], ({ layers }) => layers[layer], { millions }),
      wideOnly: true,
    })),
  ];
}
