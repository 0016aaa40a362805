import type { ReactNode } from 'react';
import { useDrill } from '../live-drill';
import { DraftLots } from '../lots/lots';
import { Positions } from '../positions';
import { Ranks } from '../ranks';
import { WithStanding } from '../standing';
import { TearUps } from '../tear-ups';
import { DeclareDefault } from './declare-default';
import { OpenCycle, ReviseCycle } from './open-cycle';
import { PutUpLot } from './put-up-lot';
import { ScriptEvents } from './script-events';

/** What is usually wanted next comes first, and the rest is folded away. */
export function OperatorDesk(): ReactNode {
  const { draft, defaults, cycles } = useDrill();
  const inDefault = defaults.length > 0;
  return (
    <WithStanding>
      {!draft && <OpenCycle key={cycles} />}
      <DraftLots />
      {draft && !inDefault && <DeclareDefault />}
      {draft && inDefault && <PutUpLot />}
      {draft && <ScriptEvents />}
      <Ranks />
      <TearUps />
      {inDefault && <Positions title="Positions in default" />}
      {draft && inDefault && <DeclareDefault folded />}
      {draft && <ReviseCycle draft={draft} />}
    </WithStanding>
  );
}
