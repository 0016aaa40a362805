import type { BookUsed, ChangeKind, FedContent } from '@clearfall/contracts';
import { foldVersion } from '@clearfall/feeds';
import { unpackJson } from '../jobs/packing';

/** A version as the changes that it stands on, in order and still packed: only a job opens them. */
export interface StoredVersion extends BookUsed {
  changes: { kind: ChangeKind; date: string; content: Uint8Array }[];
}

function* unpacked({ changes }: StoredVersion): Generator<[ChangeKind, FedContent]> {
  for (const { kind, content } of changes) yield [kind, unpackJson(content) as FedContent];
}

export function contentOf(version: StoredVersion): FedContent {
  const content = foldVersion(unpacked(version));
  const date = version.changes.find(({ kind }) => kind === 'snapshot')?.date;
  if (date === version.date) return content;
  const note = `The book has no snapshot of ${version.date}: it stands on that of ${date}.`;
  return { ...content, notes: [note, ...content.notes] };
}
