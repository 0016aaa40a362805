import { checkScenario, type ScenarioCheck } from '@clearfall/contracts';
import { useEffect, useState } from 'react';
import { useClient } from '../api/session';
import { filesOf, uploadOfDraft, withPathsAsNamed, type Draft } from './draft';
import type { ChangeDraft } from './use-draft';

const PAUSE_MS = 400;
/** A check sends every file, so a larger draft is checked at first and then only when asked. */
const MOST_BYTES_AS_TYPED = 4 * 2 ** 20;

export interface Checking {
  /** Of an earlier draft, while `isCurrent` is false. */
  check?: ScenarioCheck;
  error?: unknown;
  isCurrent: boolean;
  waitsToBeAsked: boolean;
  ask(): void;
}

/** Has the server read the draft whenever typing pauses. */
export function useCheck(draft: Draft, change: ChangeDraft): Checking {
  const client = useClient();
  const [answer, setAnswer] = useState<{ of?: Draft; check?: ScenarioCheck; error?: unknown }>({});
  const [asked, setAsked] = useState({ of: draft });
  const bytes = filesOf(draft).reduce((sum, { content }) => sum + content.size, 0);
  const isAsked = asked.of === draft;
  const waitsToBeAsked = bytes > MOST_BYTES_AS_TYPED && !isAsked;
  useEffect(() => {
    if (waitsToBeAsked) return;
    const leaving = new AbortController();
    const { signal } = leaving;
    const send = async (): Promise<void> => {
      try {
        const check = await client.call(checkScenario, { upload: uploadOfDraft(draft), signal });
        const renamed = withPathsAsNamed(draft, check.files);
        if (renamed === draft) return setAnswer({ of: draft, check });
        setAsked({ of: renamed });
        change((latest) => (latest === draft ? renamed : latest));
      } catch (error) {
        if (!signal.aborted) setAnswer({ of: draft, error });
      }
    };
    const timer = setTimeout(() => void send(), isAsked ? 0 : PAUSE_MS);
    return () => {
      clearTimeout(timer);
      leaving.abort();
    };
  }, [client, draft, change, asked, isAsked, waitsToBeAsked]);
  const { check, error, of } = answer;
  return {
    check,
    error,
    isCurrent: of === draft,
    waitsToBeAsked,
    ask: () => setAsked({ of: draft }),
  };
}
