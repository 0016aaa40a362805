import { listTokens, revokeToken, type Token } from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction, usePages } from '../api/hooks';
import { Confirm } from '../shell/confirm';
import { Listing, type ListedColumn } from '../shell/listing';
import { Only } from '../shell/only';
import { Page } from '../shell/page';
import { Empty, Failed } from '../shell/states';
import { Status, When } from '../shell/status';
import { IssueToken } from './issue-token';

function statusOf({ revokedAt, expiresAt }: Token): string {
  if (revokedAt) return 'revoked';
  return expiresAt && Date.parse(expiresAt) <= Date.now() ? 'expired' : 'active';
}

const COLUMNS: ListedColumn<Token>[] = [
  { title: 'Holder', cell: ({ name }) => name },
  {
    title: 'Role',
    cell: ({ role, member, name }) => (member && member !== name ? `${role} ${member}` : role),
  },
  {
    title: 'Confined to',
    className: 'wide-only',
    cell: ({ run }) => (run ? <Link to={`/runs/${run}`}>One run</Link> : 'Not confined'),
  },
  { title: 'Issued', className: 'tight wide-only', cell: ({ issuedAt }) => <When at={issuedAt} /> },
  {
    title: 'Expires',
    className: 'tight wide-only',
    cell: ({ expiresAt }) => (expiresAt ? <When at={expiresAt} /> : 'Never'),
  },
  { title: 'Status', className: 'tight', cell: (token) => <Status status={statusOf(token)} /> },
];

function Tokens(): ReactNode {
  const revoke = useAction(revokeToken);
  const action = (token: Token): ReactNode =>
    statusOf(token) === 'active' && (
      <Confirm
        label="Revoke"
        question={`Revoke the token of ${token.name}?`}
        onConfirm={() => revoke.mutate({ params: { token: token.id } })}
      >
        It stops working at once, and cannot be restored.
      </Confirm>
    );
  return (
    <Page title="Tokens" summary="Who may sign in, to this console and to the API.">
      <IssueToken />
      <Panel title="Issued tokens">
        <Failed error={revoke.error} />
        <Listing
          label="Tokens"
          query={usePages(listTokens, {})}
          rowsOf={({ tokens }) => tokens}
          keyOf={({ id }) => id}
          columns={[...COLUMNS, { title: 'Action', className: 'figure tight', cell: action }]}
          empty={
            <Empty title="No tokens yet">
              The server’s own token is not stored, so it is not listed.
            </Empty>
          }
        />
      </Panel>
    </Page>
  );
}

export default function TokenPages(): ReactNode {
  return (
    <Only route={listTokens}>
      <Tokens />
    </Only>
  );
}
