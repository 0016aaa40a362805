import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { Page } from '../shell/page';
import { Loaded } from '../shell/states';
import type { Draft } from './draft';
import type { Example } from './examples';
import { ScenarioEditor } from './scenario-editor';
import { Starts } from './starts';
import { useCheck, type Checking } from './use-check';
import { useDraft, useDraftSource, type DraftSource, type OpenDraft } from './use-draft';

export interface Drafting {
  draft: Draft;
  checking: Checking;
  /** The editor, for the view to place. */
  editor: ReactNode;
}

interface Props {
  title: string;
  parent: { to: string; title: string };
  purpose: Example['suits'][number];
  /** The whole view, once there is a draft. */
  children(drafting: Drafting): ReactNode;
}

function Checked({
  draft,
  children,
  ...open
}: Omit<OpenDraft, 'query'> & Pick<Props, 'children'> & { draft: Draft }): ReactNode {
  const checking = useCheck(draft, open.change);
  const editor = <ScenarioEditor draft={draft} checking={checking} {...open} />;
  return children({ draft, checking, editor });
}

function Opened({ source, title, parent, children }: Props & { source: DraftSource }): ReactNode {
  const { query, ...open } = useDraft(source);
  const { pathname } = useLocation();
  if (query.data)
    return (
      <Checked draft={query.data} {...open}>
        {children}
      </Checked>
    );
  return (
    <Page title={title} parent={parent}>
      <Loaded query={query}>{() => null}</Loaded>
      {query.isError && <Link to={pathname}>Choose another start</Link>}
    </Page>
  );
}

/** Offers the ways to begin a scenario, and then opens the one that the address names. */
export function DraftPage(props: Props): ReactNode {
  const source = useDraftSource();
  if (source) return <Opened key={source.join()} source={source} {...props} />;
  return (
    <Page title={props.title} parent={props.parent} summary="Choose a start. You can edit it next.">
      <Starts purpose={props.purpose} />
    </Page>
  );
}
