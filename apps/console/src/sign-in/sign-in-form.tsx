import type { ReactNode } from 'react';
import { Brand } from '../shell/brand';
import { Field, onSubmit } from '../shell/forms';

interface Props {
  refusal?: string;
  onToken(token: string, remember: boolean): void;
}

/** People paste the whole line that `serve` prints, or the link. */
const tokenIn = (pasted: string): string => pasted.replace(/^.*(CLEARFALL_TOKEN|#token)=/, '');

export function SignInForm({ refusal, onToken }: Props): ReactNode {
  return (
    <main className="gate">
      <title>Sign in · Clearfall</title>
      <form
        className="panel"
        method="post"
        onSubmit={onSubmit(({ token = '', remember }) => onToken(tokenIn(token), !!remember))}
      >
        <Brand />
        <h1>Sign in</h1>
        <Field
          label="Token"
          error={refusal}
          hint={
            <>
              <code>clearfall serve</code> prints one when it starts. Otherwise, ask an operator.
            </>
          }
        >
          <input name="token" type="password" autoComplete="off" required autoFocus />
        </Field>
        <label className="choice">
          <input type="checkbox" name="remember" /> Stay signed in on this device
        </label>
        <button className="primary">Sign in</button>
      </form>
    </main>
  );
}
