import type { DrillActionOf } from '@clearfall/contracts';
import { useState, type ReactNode } from 'react';
import { Field } from '../../shell/forms';
import { Empty } from '../../shell/states';
import { Checks, ticked, waterfallIn } from '../choices';
import { useBook, useDrill } from '../live-drill';
import { DraftLots } from '../lots/lots';
import { Positions } from '../positions';
import { Ranks } from '../ranks';
import { WithStanding } from '../standing';
import { TearUps } from '../tear-ups';
import { Decision } from './decision';

type Method = DrillActionOf<'tear-up'>['method'];

function LiquidationLimit(): ReactNode {
  return (
    <Decision
      type="liquidation-limit"
      title="Liquidation limit"
      lead="What haircuts may pay toward a winning bid in this cycle (Rule 802.B.7(b)(ii)). Members are not told."
      actionOf={(values) => ({
        type: 'liquidation-limit',
        waterfall: waterfallIn(values),
        amount: values.amount ?? '',
      })}
    >
      <Field label="Limit" hint="Such as 150m.">
        <input name="amount" required autoComplete="off" maxLength={60} />
      </Field>
    </Decision>
  );
}

function HaircutDays(): ReactNode {
  return (
    <Decision
      type="haircut-days"
      title="Days of haircuts"
      lead="The window's whole length. It is three Business Days unless you set another (Rule 802.B.7(b)(v)(C))."
      actionOf={(values) => ({
        type: 'haircut-days',
        waterfall: waterfallIn(values),
        days: Number(values.days),
      })}
    >
      <Field label="Business Days in all">
        <input name="days" type="number" required min={1} step={1} />
      </Field>
    </Decision>
  );
}

function TearUpOrder(): ReactNode {
  const [method, setMethod] = useState<Method>('line-by-line');
  const products = [...new Set(useBook().data?.contracts.map(({ product }) => product))];
  const legend = method === 'products' ? 'Products' : 'Only in these products';
  return (
    <Decision
      type="tear-up"
      title="Tear-up"
      lead="A portion in any cycle of a haircut window, and everything only in its last (Rule 802.B.8)."
      actionOf={(values, form) => ({
        type: 'tear-up',
        waterfall: waterfallIn(values),
        method,
        share: values.share,
        products: ticked(form, 'products'),
      })}
      further={method !== 'full' && <Checks legend={legend} name="products" ids={products} />}
    >
      <Field label="What ends">
        <select value={method} onChange={({ target }) => setMethod(target.value as Method)}>
          <option value="line-by-line">Positions in default</option>
          <option value="products">Whole products</option>
          <option value="full">Every position</option>
        </select>
      </Field>
      {method === 'line-by-line' && (
        <Field label="Share" hint="Such as 50%. If empty, all.">
          <input name="share" autoComplete="off" maxLength={60} />
        </Field>
      )}
    </Decision>
  );
}

export function CommitteeDesk(): ReactNode {
  const { draft, status, defaults } = useDrill();
  return (
    <WithStanding>
      <DraftLots refusedOnly />
      {draft && status === 'live' ? (
        <div className="stack" key={draft.number}>
          <LiquidationLimit />
          <HaircutDays />
          <TearUpOrder />
        </div>
      ) : (
        <div className="panel">
          <Empty title="No cycle is open">
            The committee decides within a cycle, before it settles.
          </Empty>
        </div>
      )}
      <Ranks />
      <TearUps />
      {defaults.length > 0 && <Positions title="Positions in default" />}
    </WithStanding>
  );
}
