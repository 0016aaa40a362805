import type { DrillBook, Waterfall } from '@clearfall/contracts';
import { decimal, Panel } from '@clearfall/views';
import { percent } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Field, onSubmit } from '../../shell/forms';
import { Rejection, useActing } from '../acting';
import { Checks, ticked } from '../choices';
import { useBook, useDrill } from '../live-drill';
import { Folded } from './folded';
import { useScriptCycle } from './script';

const A_WEEK_IN_MINUTES = 7 * 24 * 60;

/** Where a waterfall has no contracts, its losses are stated and any account can be sold. */
function forSale({ accounts, positions, contracts }: DrillBook): string[] {
  const holders = new Set(
    positions.filter((row) => row.quantity + row.tornUp !== 0).map(({ account }) => account),
  );
  const traded = new Set(contracts.map(({ waterfall }) => waterfall));
  return accounts
    .filter(
      ({ id, inDefault, waterfall }) => inDefault && (holders.has(id) || !traded.has(waterfall)),
    )
    .map(({ id }) => id);
}

function CurrencyField({
  book: { contracts },
  irs,
  scripted,
}: {
  book: DrillBook;
  irs: boolean;
  scripted?: string;
}): ReactNode {
  // Stated losses come with no contracts to take a list of currencies from.
  if (irs && !contracts.some(({ waterfall }) => waterfall === 'irs')) {
    return (
      <Field label="Currency" hint="Such as USD. Without one, nobody must bid.">
        <input name="currency" pattern="[A-Za-z]{3}" autoComplete="off" defaultValue={scripted} />
      </Field>
    );
  }
  const currencies = new Set([
    ...contracts.map(({ currency }) => currency),
    ...(scripted ? [scripted] : []),
  ]);
  if (currencies.size < 2 && !scripted) return null;
  return (
    <Field label="Currency">
      <select name="currency" defaultValue={scripted}>
        <option value="">All</option>
        {Array.from(currencies, (currency) => (
          <option key={currency}>{currency}</option>
        ))}
      </select>
    </Field>
  );
}

export function PutUpLot(): ReactNode {
  const { script, lots, draft, members } = useDrill();
  const { act, busy, error } = useActing();
  const { data: book } = useBook();
  const { data: cycle, isLoading } = useScriptCycle(script?.current);
  const earlier = lots.filter(
    (lot) => lot.cycle === draft?.number && lot.status !== 'withdrawn',
  ).length;
  const scripted = cycle?.events.flatMap(({ event }) => (event.type === 'auction' ? event : []))[
    earlier
  ];
  const ids = book ? forSale(book) : [];
  if (!book || isLoading || ids.length === 0) return null;

  const offered = new Set(ids);
  const sells = (waterfall: Waterfall): boolean =>
    book.accounts.some((one) => one.waterfall === waterfall && offered.has(one.id));
  const putUp = onSubmit(({ share, currency, performanceBond, minutes }, form) => {
    const boxes = form.querySelector<HTMLInputElement>('[name=accounts]');
    const accounts = ticked(form, 'accounts');
    boxes?.setCustomValidity(accounts ? '' : 'Choose at least one account.');
    boxes?.reportValidity();
    boxes?.setCustomValidity('');
    if (!accounts) return;
    const seconds = Math.round(Number(minutes) * 60);
    void act({
      type: 'put-up-lot',
      accounts,
      share,
      currency: currency?.toUpperCase(),
      performanceBond,
      seconds,
      mandatory: ticked(form, 'mandatory'),
    });
  });
  const form = (
    <form className="stack" onSubmit={putUp} key={earlier}>
      <Checks
        legend="Accounts"
        name="accounts"
        ids={ids}
        checked={(id) => scripted?.accounts.includes(id) ?? id === ids[0]}
      />
      <div className="fields">
        <Field label="Share of what is open">
          <input name="share" maxLength={60} defaultValue={percent(scripted?.share ?? '1')} />
        </Field>
        <CurrencyField book={book} irs={sells('irs')} scripted={scripted?.currency} />
        {(sells('irs') || scripted?.performanceBond) && (
          <Field label="Bond" hint="If empty, its part of the accounts’ bonds.">
            <input
              name="performanceBond"
              maxLength={60}
              autoComplete="off"
              defaultValue={scripted?.performanceBond && decimal(scripted.performanceBond)}
            />
          </Field>
        )}
        <Field label="Minutes to bid">
          <input
            name="minutes"
            type="number"
            required
            min={0.1}
            max={A_WEEK_IN_MINUTES}
            step="any"
            defaultValue={10}
          />
        </Field>
      </div>
      {sells('base') && (
        <details className="reason">
          <summary>Name mandatory bidders</summary>
          <div>
            <Checks
              legend="Under Rule 914, in Base from 31 December 2024"
              name="mandatory"
              ids={members.filter(({ inDefault }) => !inDefault).map(({ id }) => id)}
              checked={(id) => scripted?.mandatory?.includes(id) ?? false}
            />
          </div>
        </details>
      )}
      <div className="row">
        <button className="primary" aria-busy={busy}>
          Put up the lot
        </button>
      </div>
      <Rejection error={error} />
    </form>
  );
  if (earlier > 0)
    return (
      <Folded key={earlier} title="Put up another lot">
        {form}
      </Folded>
    );
  return (
    <Panel
      title="Put up a lot"
      lead="Members see its positions, and no account. Bids stay sealed, from you too, until you close it."
    >
      {form}
    </Panel>
  );
}
