import type { ReportPayment } from '@clearfall/contracts';
import { day, grouped, LAYER_NAMES, moment, sided, WATERFALL_NAMES } from '@clearfall/wording';
import { type ReactNode, useState } from 'react';
import { exactAmount } from '../../format';
import { useMedium } from '../../medium';
import { nettingSetName } from '../endings';
import type { Selection } from './selection';

const PAGE = 50;

type Explained = Pick<ReportPayment, 'cycle' | 'date' | 'clause' | 'arithmetic' | 'readings'>;

interface Headline {
  title: string;
  figure: string;
  party: string;
  context?: string;
  note?: string;
}

interface ListProps<Row> {
  heading: string;
  rows: readonly Row[];
  describe: (row: Row) => Headline;
  /** Whose rows they are, which therefore need not name it. */
  subject?: string;
  most: number;
}

function Entry({
  row,
  headline,
  subject,
}: {
  row: Explained;
  headline: Headline;
  subject?: string;
}): ReactNode {
  const { title, figure, party, context, note } = headline;
  return (
    <li>
      <p>
        <strong>{party === subject ? title : `${party} · ${title}`}</strong>
        <strong className="amount">{figure}</strong>
      </p>
      <p className="muted">
        <span>{[day(row.date), `cycle ${row.cycle}`, context].filter(Boolean).join(' · ')}</span>
        <span className="clause">{row.clause}</span>
      </p>
      <p className="working">{row.arithmetic}</p>
      {(note || row.readings.length > 0) && (
        <p className="muted small">
          {[note, row.readings.length > 0 && `Rests on ${row.readings.join(', ')}.`]
            .filter(Boolean)
            .join(' ')}
        </p>
      )}
    </li>
  );
}

function EntryList<Row extends Explained>({
  heading,
  rows,
  describe,
  subject,
  most,
}: ListProps<Row>): ReactNode {
  const [more, setMore] = useState(0);
  const medium = useMedium();
  if (rows.length === 0) return null;
  const shown = rows.slice(0, most + more);
  return (
    <div className="stack tight">
      <h3>{heading}</h3>
      <ol className="entries">
        {shown.map((row, index) => (
          <Entry key={index} row={row} headline={describe(row)} subject={subject} />
        ))}
      </ol>
      {shown.length < rows.length && (
        <p className="row muted small">
          The first {grouped(shown.length)} of {grouped(rows.length)}.
          {medium === 'markup' && ' The rest are shown with scripts on.'}
          {medium === 'screen' && (
            <button type="button" onClick={() => setMore(more + 4 * PAGE)}>
              Show more
            </button>
          )}
        </p>
      )}
    </div>
  );
}

function payment({ layer, rank, amount, party, due, ...row }: ReportPayment): Headline {
  return {
    title:
      LAYER_NAMES[layer] +
      (rank ? ` (${rank})` : '') +
      (amount.startsWith('-') ? ', paid back' : ''),
    figure: exactAmount(amount),
    party,
    context: `${row.default}'s ${WATERFALL_NAMES[row.waterfall]} default`,
    note: due && `${layer === 'assessment' ? 'Due' : 'To be replenished'} by ${moment(due)}.`,
  };
}

/** Each row with its clause, its arithmetic and the readings that it rests on. */
export function Entries({
  selection,
  subject,
  most = PAGE,
}: {
  selection: Selection;
  subject?: string;
  most?: number;
}): ReactNode {
  const common = { subject, most };
  return (
    <>
      <EntryList heading="Charges" rows={selection.charges} describe={payment} {...common} />
      <EntryList heading="Recoveries" rows={selection.recoveries} describe={payment} {...common} />
      <EntryList
        heading="Torn up"
        rows={selection.tearUps}
        describe={({ account, contract, quantity }) => ({
          title: contract,
          figure: sided(quantity),
          party: account,
        })}
        {...common}
      />
      <EntryList
        heading="Close-out values"
        rows={selection.closeOutValues}
        describe={(row) => ({
          title: `Netting set: ${nettingSetName(row)}`,
          figure: exactAmount(row.value),
          party: row.party,
        })}
        {...common}
      />
    </>
  );
}
