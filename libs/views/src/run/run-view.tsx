import { CLEARING_HOUSE, type Report } from '@clearfall/contracts';
import { memo, type ReactNode, useMemo, useState } from 'react';
import { Sheet } from '../elements/sheet';
import { useMedium } from '../medium';
import { Accounts } from './accounts';
import { Provenance, Readings } from './basis';
import { CloseOutValues, TearUps } from './endings';
import { FigureView, figureTitle } from './figure/figure-view';
import { Statements } from './figure/statements';
import { fragmentOf, NavigationContext } from './links';
import { Outcome } from './outcome';
import { Payers } from './payers';
import { figureAt, type Place, placeFromQuery, placeToQuery } from './place';
import { type ReportSoFar, reportUpTo } from './so-far';
import { Stepper } from './stepper';
import { Diary } from './timeline/diary';
import { Timeline } from './timeline/timeline';
import { Waterfalls } from './waterfalls';

export interface RunViewProps {
  report: Report;
  /** With `onPlace`, the caller keeps the place. Without them, the view does. */
  place?: Place;
  onPlace?: (place: Place) => void;
  /** The address of a place, for links. The default is a fragment. */
  hrefOf?: (place: Place) => string;
}

const Sections = memo(function Sections({ whole, report }: { whole: Report; report: ReportSoFar }) {
  return (
    <>
      <Outcome report={report} />
      <Waterfalls report={report} />
      <Timeline report={whole} shown={report.timeline.length} />
      <Payers report={report} />
      <Accounts report={report} />
      <TearUps report={report} />
      <CloseOutValues report={report} />
      <Diary timeline={report.timeline} />
      <Readings report={report} />
      <Provenance report={report} />
    </>
  );
});

export function RunView({ report: whole, hrefOf = fragmentOf, ...props }: RunViewProps): ReactNode {
  const [ownPlace, setOwnPlace] = useState<Place>({});
  const { place = ownPlace, onPlace: go = setOwnPlace } = props;
  const { cycle } = place;
  const medium = useMedium();
  const report = useMemo(() => reportUpTo(whole, cycle), [whole, cycle]);
  const navigation = useMemo(() => {
    const stated = new Set([...whole.members.map(({ member }) => member), CLEARING_HOUSE]);
    return { cycle, go, hrefOf, stated };
  }, [whole, cycle, go, hrefOf]);
  const query = placeToQuery(place);
  const figure = useMemo(() => figureAt(placeFromQuery(query)), [query]);
  const opened = figure && (
    <FigureView report={report} figure={figure} partial={report !== whole} />
  );
  // Printing with a figure open prints that figure.
  const printedAlone = medium === 'paper' && opened;
  return (
    <NavigationContext value={navigation}>
      <div className="stack" hidden={Boolean(printedAlone)}>
        {medium === 'screen' && whole.timeline.length > 1 && (
          <Stepper
            timeline={whole.timeline}
            shown={report.timeline.length}
            onCycle={(chosen) => go({ cycle: chosen })}
          />
        )}
        <Sections whole={whole} report={report} />
        {medium === 'markup' && <Statements report={report} parties={navigation.stated} />}
      </div>
      {printedAlone}
      {figure && (
        <Sheet label={figureTitle(figure)} contentKey={query} onClose={() => go({ cycle })}>
          {opened}
        </Sheet>
      )}
    </NavigationContext>
  );
}
