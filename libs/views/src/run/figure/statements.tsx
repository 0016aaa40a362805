import { CLEARING_HOUSE } from '@clearfall/contracts';
import { groupBy } from '@clearfall/decider';
import type { ReactNode } from 'react';
import { Amount } from '../../elements/amount';
import { Disclosure } from '../../elements/disclosure';
import { Panel } from '../../elements/panel';
import { placeToQuery } from '../place';
import type { ReportSoFar } from '../so-far';
import { netOf } from '../totals-so-far';
import { Entries } from './entries';

/** Of each kind of row, shared among the members, so that a large book still opens at once. */
const MOST_ROWS = 2000;

/** With scripts off no figure can open, so each member's are written out and links jump to them. */
export function Statements({
  report,
  parties,
}: {
  report: ReportSoFar;
  parties: ReadonlySet<string>;
}): ReactNode {
  const byOwner = <Row extends { owner?: string }>(rows: Row[]): ((party: string) => Row[]) => {
    const groups = groupBy(rows, ({ owner = CLEARING_HOUSE }) => owner);
    return (party) => groups.get(party) ?? [];
  };
  const [charges, recoveries] = [byOwner(report.charges), byOwner(report.recoveries)];
  const [tearUps, closeOutValues] = [byOwner(report.tearUps), byOwner(report.closeOutValues)];
  const most = Math.ceil(MOST_ROWS / parties.size);
  return (
    <Panel title="Each figure, with its clause and arithmetic">
      <div className="statements">
        {Array.from(parties, (party) => {
          const selection = {
            charges: charges(party),
            recoveries: recoveries(party),
            tearUps: tearUps(party),
            closeOutValues: closeOutValues(party),
          };
          return (
            <Disclosure key={party} summary={party}>
              <p id={placeToQuery({ party })}>
                {party} pays <Amount value={netOf(selection.charges, selection.recoveries).net} />,
                net of recoveries.
              </p>
              <Entries selection={selection} subject={party} most={most} />
            </Disclosure>
          );
        })}
      </div>
    </Panel>
  );
}
