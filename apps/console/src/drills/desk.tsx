import type { ReactNode } from 'react';
import { useCaller } from '../api/session';
import { Calls } from './calls';
import { CommitteeDesk } from './committee/committee-desk';
import { useDrill } from './live-drill';
import { DraftLots } from './lots/lots';
import { MemberDesk } from './member/member-desk';
import { OperatorDesk } from './operator/operator-desk';
import { Ranks } from './ranks';
import { WithStanding } from './standing';
import { TearUps } from './tear-ups';

/** Where each person acts. */
export function Desk(): ReactNode {
  const { role } = useCaller();
  const { status } = useDrill();
  if (role === 'member') return <MemberDesk />;
  if (role === 'operator' && status === 'live') return <OperatorDesk />;
  if (role === 'committee' && status === 'live') return <CommitteeDesk />;
  return (
    <WithStanding>
      <DraftLots />
      <Ranks />
      <TearUps />
      <Calls latestOnly />
    </WithStanding>
  );
}
