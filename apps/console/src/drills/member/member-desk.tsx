import type { ReactNode } from 'react';
import { Calls } from '../calls';
import { useDrill } from '../live-drill';
import { DraftLots } from '../lots/lots';
import { Positions } from '../positions';
import { Ranks } from '../ranks';
import { WithStanding } from '../standing';
import { Consent } from './consent';
import { Contribution } from './contribution';

export function MemberDesk(): ReactNode {
  const { draft, defaults, members, status } = useDrill();
  const asked = draft && status === 'live' && defaults.length > 0 && !members[0]?.inDefault;
  return (
    <WithStanding>
      <DraftLots />
      <Ranks />
      <Calls latestOnly />
      {asked && <Contribution key={`offer ${draft.number}`} />}
      <Positions title="Your positions" />
      {asked && <Consent key={`consent ${draft.number}`} />}
    </WithStanding>
  );
}
