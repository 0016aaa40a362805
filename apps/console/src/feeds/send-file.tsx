import { uploadOf } from '@clearfall/client';
import { feedBook } from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useAction } from '../api/hooks';
import { Field, onSubmit } from '../shell/forms';
import { Page } from '../shell/page';
import { Failed } from '../shell/states';
import { ReceiptNotice } from './receipt';

const CHOICES = [
  { name: 'separator', label: 'Separator', options: ['comma', 'semicolon', 'tab', 'bar'] },
  { name: 'decimalMark', label: 'Decimal mark', options: ['point', 'comma'] },
  { name: 'dateOrder', label: 'Dates', options: ['day-first', 'month-first'] },
  { name: 'fractions', label: 'Fractions', options: ['32nds', 'eighths'] },
];

function ReadingFields(): ReactNode {
  return (
    <details className="reason">
      <summary>If the file could be read two ways</summary>
      <div className="fields">
        {CHOICES.map(({ name, label, options }) => (
          <Field key={name} label={label}>
            <select name={name}>
              <option value="">As it shows</option>
              {options.map((option) => (
                <option key={option}>{option}</option>
              ))}
            </select>
          </Field>
        ))}
        <Field label="Encoding">
          <input name="encoding" />
        </Field>
        <Field label="Sheet">
          <input name="sheet" />
        </Field>
        <Field label="Columns">
          <input name="columns" placeholder="quantity=Lots; …" />
        </Field>
      </div>
    </details>
  );
}

export function SendFile(): ReactNode {
  const named = useSearchParams()[0].get('book') ?? '';
  const feed = useAction(feedBook);
  const send = onSubmit(({ book = '', columns, ...rest }, form) => {
    const query = { ...rest, columns: columns?.split(/\s*;\s*/).filter(Boolean) };
    const file = new FormData(form).get('file') as File;
    const upload = uploadOf(feedBook.upload.part, { name: file.name, content: file });
    feed.mutate({ params: { book }, query, upload });
  });
  return (
    <Page
      title="Send a file"
      parent={{ to: '/feeds', title: 'Feeds' }}
      summary="Positions or prices, in any format that a scenario can name."
    >
      <form className="panel short" onSubmit={send}>
        <div className="fields">
          <Field label="Book" hint="A new name begins a book">
            <input
              name="book"
              required
              pattern="[A-Za-z0-9][\w.\-]{0,63}"
              title="Up to 64 letters, digits, dots, - and _"
              defaultValue={named}
              autoComplete="off"
            />
          </Field>
          <Field label="Contents" hint="A snapshot, if the file does not say">
            <select name="kind">
              <option value="">As the file says</option>
              <option value="snapshot">A snapshot of every position</option>
              <option value="update">An update to some positions</option>
              <option value="prices">Prices</option>
            </select>
          </Field>
          <Field label="Business date" hint="If the file states none">
            <input name="date" type="date" />
          </Field>
        </div>
        <Field label="File">
          <input name="file" type="file" required />
        </Field>
        <ReadingFields />
        <div className="row">
          <button className="primary" disabled={feed.isPending}>
            Send
          </button>
        </div>
        <Failed error={feed.error} />
        {feed.data && <ReceiptNotice key={feed.data.id} sent={feed.data} />}
      </form>
    </Page>
  );
}
