import { exactAmount, Panel } from '@clearfall/views';
import { WATERFALL_NAMES } from '@clearfall/wording';
import type { ReactNode } from 'react';
import { Field, onSubmit } from '../../shell/forms';
import { Rejection, useActing } from '../acting';
import { WaterfallField, waterfallIn } from '../choices';
import { Given } from '../given';
import { useDrill } from '../live-drill';

export function Contribution(): ReactNode {
  const { effect } = useDrill();
  const { act, busy, error } = useActing();
  const short = effect.shortfalls.map(
    ({ waterfall, amount }) => `${exactAmount(amount)} in ${WATERFALL_NAMES[waterfall]}`,
  );
  const need =
    short.length > 0
      ? `The shortfall is ${short.join(' and ')}. What offers do not meet is cut from gains.`
      : 'Nothing is short now.';
  const offer = onSubmit(
    (values) =>
      void act({
        type: 'contribution',
        waterfall: waterfallIn(values),
        amount: values.amount ?? '',
      }),
  );
  return (
    <Panel
      title="Offer a contribution"
      lead={`${need} An offer lapses with the cycle, and what is taken is repaid first from any recovery (Rule 802.B.7(b)(v)(A)).`}
    >
      <form className="with-button" onSubmit={offer}>
        <WaterfallField />
        <Field
          label="Most that you will contribute"
          hint="Such as 10m. It replaces your earlier offer."
        >
          <input name="amount" required autoComplete="off" maxLength={60} />
        </Field>
        <button aria-busy={busy}>Offer</button>
      </form>
      <Given type="contribution" />
      <Rejection error={error} />
    </Panel>
  );
}
