import { listBooks } from '@clearfall/contracts';
import { Panel } from '@clearfall/views';
import { day } from '@clearfall/wording';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import type { DragEvent, ReactNode } from 'react';
import { createSearchParams, Link, useSearchParams } from 'react-router';
import { usePages } from '../api/hooks';
import { FileButton } from '../shell/file-button';
import { More } from '../shell/more';
import { Empty, Failed, Loaded } from '../shell/states';
import { draftOf } from './draft';
import { EXAMPLES, type Example } from './examples';
import { draftKey } from './use-draft';

function Card({
  to,
  title,
  children,
}: {
  to: Record<string, string>;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <li>
      <Link to={`?${createSearchParams(to)}`}>
        <strong>{title}</strong> <span>{children}</span>
      </Link>
    </li>
  );
}

function Upload(): ReactNode {
  const queries = useQueryClient();
  const [, setParameters] = useSearchParams();
  const { mutate, error } = useMutation({
    mutationFn: draftOf,
    onSuccess(draft) {
      const upload = draft.scenario.path;
      queries.setQueryData(draftKey('upload', upload), draft);
      setParameters({ upload });
    },
  });
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    mutate(Array.from(event.dataTransfer.files));
  };
  return (
    <Panel title="Your own files" lead="A scenario in YAML or JSON, with the tables that it names.">
      <div className="empty drop" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
        <FileButton multiple onFiles={(files) => mutate(files)}>
          Choose files…
        </FileButton>
        <span>or drop them here</span>
      </div>
      <Failed error={error} />
    </Panel>
  );
}

function Books(): ReactNode {
  const query = usePages(listBooks, {});
  return (
    <Panel title="A feed’s book" lead="The latest positions that your systems have sent.">
      <Loaded query={query}>
        {(pages) => {
          const cards = pages
            .flatMap(({ books }) => books)
            .flatMap(({ name, latest }) =>
              latest ? (
                <Card key={name} to={{ book: name }} title={name}>
                  {day(latest.date)}, version {latest.version}
                </Card>
              ) : (
                []
              ),
            );
          if (cards.length > 0) return <ul className="cards">{cards}</ul>;
          return (
            <Empty title="No books yet">
              <Link to="/feeds/send">Send a file of positions</Link> to begin one.
            </Empty>
          );
        }}
      </Loaded>
      <More query={query} />
    </Panel>
  );
}

/** The three ways to begin a scenario. Each only adds a parameter to the address. */
export function Starts({ purpose }: { purpose: Example['suits'][number] }): ReactNode {
  return (
    <>
      <Panel title="An example" lead="The members and their positions are fictional.">
        <ul className="cards">
          {EXAMPLES.filter(({ suits }) => suits.includes(purpose)).map(({ id, title, shows }) => (
            <Card key={id} to={{ example: id }} title={title}>
              {shows}
            </Card>
          ))}
        </ul>
      </Panel>
      <div className="columns even">
        <Upload />
        <Books />
      </div>
    </>
  );
}
