import {
  issueToken,
  listRuns,
  ROLES,
  type IssuedToken,
  type Role,
  type TokenRequest,
} from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import { useState, type ReactNode } from 'react';
import { useAction, useReply } from '../api/hooks';
import { signInLink } from '../api/server';
import { Secret } from '../shell/copy';
import { Field, onSubmit } from '../shell/forms';
import { nameOf } from '../shell/name';
import { Failed } from '../shell/states';
import { instantText } from '../shell/status';

const MAY: Record<Role, string> = {
  operator: 'An operator may do everything.',
  observer: 'An observer reads every run in full, and changes nothing.',
  committee: 'The committee reads every run, and decides for the Oversight Committee in a drill.',
  member: 'A member reads totals and its own accounts and charges, and never another’s.',
  feed: 'A feed sends positions and prices, and reads no run.',
};

function Issued({ token: { name, role, secret } }: { token: IssuedToken }): ReactNode {
  return (
    <div className="notice good stack tight issued">
      <p role="status">
        <strong>The token for {name} is shown only now.</strong> Whoever has it can sign in with it.
      </p>
      <Secret label="Token" value={secret} />
      {role !== 'feed' && <Secret label="Sign-in link" value={signInLink('/', secret)} />}
    </div>
  );
}

export function IssueToken(): ReactNode {
  const [role, setRole] = useState<Role>('observer');
  const runs = useReply(listRuns, { query: { limit: 200 } }).data?.runs ?? [];
  const issue = useAction(issueToken);
  const send = onSubmit(({ name = '', member = '', run, days }) => {
    const terms = { name, run, days: days === undefined ? undefined : Number(days) };
    const body: TokenRequest = role === 'member' ? { ...terms, role, member } : { ...terms, role };
    issue.mutate({ body });
  });
  return (
    <Panel title="Issue a token">
      <form className="stack" onSubmit={send}>
        <div className="fields">
          <Field label="Holder">
            <input name="name" required maxLength={200} autoComplete="off" />
          </Field>
          <Field label="Role">
            <select value={role} onChange={({ target }) => setRole(target.value as Role)}>
              {ROLES.map((known) => (
                <option key={known}>{known}</option>
              ))}
            </select>
          </Field>
          {role === 'member' && (
            <Field label="Member’s id">
              <input name="member" required maxLength={200} autoComplete="off" />
            </Field>
          )}
          {role !== 'feed' && (
            <Field label="Confined to">
              <select name="run">
                <option value="">Not confined</option>
                {runs.map((run) => (
                  <option key={run.id} value={run.id}>
                    {nameOf(run)} ({instantText(run.submittedAt)})
                  </option>
                ))}
              </select>
            </Field>
          )}
          <Field label="Days" hint="Empty: until revoked">
            <input name="days" type="number" min={1} max={3650} defaultValue={30} />
          </Field>
        </div>
        <div className="row">
          <button className="primary" disabled={issue.isPending}>
            Issue
          </button>
          <span className="muted small">{MAY[role]}</span>
        </div>
      </form>
      <Failed error={issue.error} />
      {issue.data && <Issued key={issue.data.id} token={issue.data} />}
    </Panel>
  );
}
