import {
  invite,
  listInvitations,
  revokeInvitation,
  type Drill,
  type Invitation,
  type Token,
} from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import { counted } from '@clearfall/wording';
import { useState, type ReactNode } from 'react';
import { useAction, useReply } from '../../api/hooks';
import { signInLink } from '../../api/server';
import { Confirm } from '../../shell/confirm';
import { Secret } from '../../shell/copy';
import { Failed, Loaded } from '../../shell/states';
import { useDrill } from '../live-drill';

interface Seat {
  title: string;
  note: string;
  invitation: Invitation;
  joined?: boolean;
}

function seatsOf({ members }: Drill): Seat[] {
  return [
    ...members.map(({ id, name, inDefault, joined }): Seat => ({
      title: name ?? id,
      note: `Member ${id}${inDefault ? ', in default' : ''}`,
      invitation: { role: 'member', member: id },
      joined,
    })),
    {
      title: 'Oversight Committee',
      note: 'You may also sit for it',
      invitation: { role: 'committee' },
    },
    {
      title: 'Observers',
      note: 'They follow the drill, and cannot act',
      invitation: { role: 'observer' },
    },
  ];
}

function SeatRow({ seat, tokens }: { seat: Seat; tokens: Token[] }): ReactNode {
  const { id: run } = useDrill();
  const { title, note, invitation, joined } = seat;
  const [inviting, revoking] = [useAction(invite), useAction(revokeInvitation)];
  const [link, setLink] = useState<string>();
  const member = invitation.role === 'member' ? invitation.member : undefined;
  const valid = tokens.filter(
    (token) => token.role === invitation.role && token.member === member && !token.revokedAt,
  );
  const makeLink = (): void =>
    inviting.mutate(
      { params: { run }, body: invitation },
      { onSuccess: ({ secret }) => setLink(signInLink(`/drills/${run}`, secret)) },
    );
  const revoke = (): void => {
    for (const { id } of valid) revoking.mutate({ params: { run, token: id } });
    setLink(undefined);
  };
  return (
    <li>
      <p>
        <strong>{title}</strong> <span className="muted small">{note}</span>
      </p>
      <div className="row">
        {joined ? (
          <span className="badge good">Joined</span>
        ) : (
          valid.length > 0 && <span className="badge info">Invited</span>
        )}
        {valid.length > 0 && (
          <Confirm
            label="Revoke"
            question={`Revoke ${counted(valid.length, 'link')} for ${title}?`}
            onConfirm={revoke}
          >
            Whoever holds one is shut out at once. What they have done stands.
          </Confirm>
        )}
        <button
          type="button"
          aria-label={`Make a link for ${title}`}
          aria-busy={inviting.isPending}
          onClick={() => inviting.isPending || makeLink()}
        >
          Make a link
        </button>
      </div>
      {link && <Secret key={link} label={`Link for ${title}`} value={link} />}
      <Failed error={inviting.error ?? revoking.error} />
    </li>
  );
}

export function People(): ReactNode {
  const drill = useDrill();
  const query = useReply(listInvitations, { params: { run: drill.id } });
  return (
    <Panel
      title="People"
      lead="A link signs its holder in to this drill alone, for 30 days. It is shown once, so copy it now. Scripted bidders stand in for members that never join."
    >
      <Loaded query={query}>
        {({ invitations }) => (
          <ul className="decided seats">
            {seatsOf(drill).map((seat) => (
              <SeatRow key={JSON.stringify(seat.invitation)} seat={seat} tokens={invitations} />
            ))}
          </ul>
        )}
      </Loaded>
    </Panel>
  );
}
