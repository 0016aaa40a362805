import type { Client } from '@clearfall/client';
import { getOutline, getScenario } from '@clearfall/contracts';
import { useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { useCallback } from 'react';
import { useSearchParams } from 'react-router';
import { useClient } from '../api/session';
import { bookDraft } from './book-draft';
import { chosenFile, type Draft, type DraftFile } from './draft';
import { exampleDraft } from './examples';

export type ChangeDraft = (change: (draft: Draft) => Draft) => void;

async function runDraft(client: Client, run: string): Promise<Draft> {
  const read = async (file?: string): Promise<DraftFile> => {
    const response = await client.open(getScenario, { params: { run }, query: { file } });
    return chosenFile(file ?? 'scenario.yaml', await response.blob());
  };
  const { files } = await client.call(getOutline, { params: { run } });
  return { scenario: await read(), tables: await Promise.all(files.map(read)) };
}

/** By the address's parameter: `?example=march-2020`, `?run=ID` or `?book=NAME`. */
const SOURCES = {
  example: (_: Client, id: string) => exampleDraft(id),
  run: runDraft,
  book: bookDraft,
  upload: () =>
    Promise.reject(new Error('Files stay only in the tab that chose them. Choose them again.')),
};
type Source = keyof typeof SOURCES;
export type DraftSource = [Source, string];

export const draftKey = (source: Source, id: string): string[] => ['draft', source, id];

export interface OpenDraft {
  query: UseQueryResult<Draft>;
  change: ChangeDraft;
  /** Throws the edits away. An upload has nothing to go back to. */
  reset?(): void;
}

export function useDraftSource(): DraftSource | undefined {
  const [parameters] = useSearchParams();
  const source = (Object.keys(SOURCES) as Source[]).find((name) => parameters.has(name));
  return source && [source, parameters.get(source) ?? ''];
}

/** Edits are kept while the tab lives, so that Back returns to them. */
export function useDraft([source, id]: DraftSource): OpenDraft {
  const client = useClient();
  const queries = useQueryClient();
  const queryKey = draftKey(source, id);
  const query = useQuery({
    queryKey,
    queryFn: () => SOURCES[source](client, id),
    staleTime: 'static',
    gcTime: Infinity,
    structuralSharing: false,
  });
  const change = useCallback<ChangeDraft>(
    (update) =>
      void queries.setQueryData<Draft>(draftKey(source, id), (draft) => draft && update(draft)),
    [queries, source, id],
  );
  return { query, change, reset: source === 'upload' ? undefined : () => void query.refetch() };
}
