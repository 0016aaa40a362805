import type { SweepReport } from '@clearfall/contracts';
import { StackedBar } from '../charts/bars';
import { largestSize, sizeOf } from '../charts/geometry';
import { TONE_TITLES } from '../charts/tones';
import { Amount } from '../elements/amount';
import { amountColumn, chartColumn, type Column } from '../table/column';

export type Payment = Omit<SweepReport['worst'][number], 'shock' | 'defaults'>;

const PARTS = [
  ['guaranty-fund', 'deposit'],
  ['assessment', 'assessments'],
  ['gains-haircut', 'haircuts'],
] as const;

export const PAYMENT_TONES = PARTS.map(([tone]) => tone);
export const BY_PAYMENT = { title: 'Pays', descending: true };
export const MEMBER: Column<{ member: string }> = { title: 'Member', text: ({ member }) => member };

/** What each member pays as a survivor, and its parts. */
export function paymentColumns(rows: readonly Payment[], millions: boolean): Column<Payment>[] {
  const most = largestSize(rows, ({ amount }) => sizeOf(amount));
  return [
    MEMBER,
    chartColumn('By layer', (row) => (
      <StackedBar
        most={most}
        parts={PARTS.map(([tone, field]) => ({ tone, size: sizeOf(row[field]) }))}
      />
    )),
    ...PARTS.map(([tone, field]) => ({
      ...amountColumn<Payment>(TONE_TITLES[tone], (row) => row[field], { millions }),
      wideOnly: true,
    })),
    {
      ...amountColumn<Payment>('Pays', ({ amount }) => amount),
      cell: ({ amount }) => (
        <strong>
          <Amount value={amount} millions={millions} dash />
        </strong>
      ),
    },
  ];
}
