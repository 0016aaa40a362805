import { createContext, type MouseEvent, type ReactNode, useContext } from 'react';
import { Amount, type AmountProps } from '../elements/amount';
import { totalOf, ZERO } from '../format';
import { useMedium } from '../medium';
import type { Column } from '../table/column';
import { type Figure, type Place, placeToQuery } from './place';

export interface Navigation {
  cycle?: number;
  go: (place: Place) => void;
  hrefOf: (place: Place) => string;
  /** Those with a statement in the markup, where a link can only jump within the page. */
  stated: ReadonlySet<string>;
}

export const fragmentOf = (place: Place): string => `#${placeToQuery(place)}`;

export const NavigationContext = createContext<Navigation>({
  go: () => undefined,
  hrefOf: fragmentOf,
  stated: new Set(),
});

interface LinkProps {
  to: Figure;
  className?: string;
  /** Left out of the order of tabbing, where another link in the row leads to the same rows. */
  untabbed?: boolean;
  children: ReactNode;
}

export function FigureLink({ to, className, untabbed, children }: LinkProps): ReactNode {
  const { cycle, go, hrefOf, stated } = useContext(NavigationContext);
  const inMarkup = useMedium() === 'markup';
  if (inMarkup && !stated.has(to.party ?? '')) return children;
  const place = inMarkup ? { party: to.party } : { cycle, ...to };
  const follow = (event: MouseEvent): void => {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(place);
  };
  return (
    <a
      href={hrefOf(place)}
      className={className}
      tabIndex={untabbed ? -1 : undefined}
      onClick={follow}
    >
      {children}
    </a>
  );
}

export function PartyLink({ party }: { party: string }): ReactNode {
  return (
    <FigureLink to={{ party }} className="party">
      {party}
    </FigureLink>
  );
}

/** An amount that opens into its clauses and arithmetic. */
export function AmountLink({
  to,
  untabbed,
  ...amount
}: AmountProps & Pick<LinkProps, 'to' | 'untabbed'>): ReactNode {
  if (amount.dash && amount.value === ZERO) return <Amount {...amount} />;
  return (
    <FigureLink to={to} className="opens" untabbed={untabbed}>
      <Amount {...amount} />
    </FigureLink>
  );
}

/** A column's total, which opens into the rows that the table's filter leaves. */
export function linkedTotal<Row>(
  to: Figure,
  amountOf: (row: Row) => string,
  millions?: boolean,
): Column<Row>['footer'] {
  return (rows, filter) => (
    <AmountLink
      to={{ ...to, filter: filter || undefined }}
      value={totalOf(rows, amountOf)}
      millions={millions}
      dash
    />
  );
}
