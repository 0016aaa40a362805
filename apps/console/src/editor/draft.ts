import { uploadOf } from '@clearfall/client';

export interface DraftFile {
  /** As the scenario spells it. Problems call the file by this too. */
  path: string;
  /** What is sent: until the file is edited, the very bytes that were chosen. */
  content: Blob;
  /** Only for what can be edited here. */
  text?: string;
  /** Stays the same through edits, and changes when the file is replaced. */
  identity: number;
}

/** A scenario that is being edited, and the tables that go with it. */
export interface Draft {
  scenario: DraftFile;
  tables: DraftFile[];
}

const MOST_EDITED_BYTES = 8 * 2 ** 20;

let identities = 0;

export function textFile(path: string, text: string): DraftFile {
  return { path, text, content: new Blob([text]), identity: ++identities };
}

/** Other encodings are left to the server's reader, which knows how to tell them apart. */
async function editableText(content: Blob): Promise<string | undefined> {
  if (content.size > MOST_EDITED_BYTES) return undefined;
  const bytes = new Uint8Array(await content.arrayBuffer());
  const marked = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  try {
    const text = new TextDecoder(marked, { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

export async function chosenFile(path: string, content: Blob): Promise<DraftFile> {
  return { path, content, text: await editableText(content), identity: ++identities };
}

export const edited = (file: DraftFile, text: string): DraftFile => ({
  ...file,
  text,
  content: new Blob([text]),
});

export const filesOf = ({ scenario, tables }: Draft): DraftFile[] => [scenario, ...tables];

export function withText({ scenario, tables }: Draft, identity: number, text: string): Draft {
  const edit = (file: DraftFile): DraftFile =>
    file.identity === identity ? edited(file, text) : file;
  return { scenario: edit(scenario), tables: tables.map(edit) };
}

export function withTables(draft: Draft, added: DraftFile[]): Draft {
  const kept = draft.tables.filter(({ path }) => !added.some((file) => file.path === path));
  return { ...draft, tables: [...kept, ...added] };
}

export const fileNameIn = (path: string): string => path.replace(/^.*[\\/]/, '');

/** A browser tells no file's folder, so `book.csv` stands for `data/book.csv` if nothing else could. */
export function withPathsAsNamed(draft: Draft, named: string[]): Draft {
  const tables = draft.tables.map((file) => {
    const [path, second] = named.filter((wanted) => fileNameIn(wanted) === file.path);
    const free = path !== undefined && !draft.tables.some((other) => other.path === path);
    return free && second === undefined ? { ...file, path } : file;
  });
  return tables.some((file, index) => file !== draft.tables[index]) ? { ...draft, tables } : draft;
}

/** Tells the scenario from its tables by the files' names. */
export async function draftOf(chosen: File[]): Promise<Draft> {
  const [only, second] =
    [/^scenario\.(ya?ml|json)$/i, /\.ya?ml$/i, /\.json$/i]
      .map((pattern) => chosen.filter(({ name }) => pattern.test(name)))
      .find((files) => files.length > 0) ?? [];
  if (!only)
    throw new Error('None of those files is a scenario, which ends in .yaml, .yml or .json.');
  if (second) {
    throw new Error(
      `Either ${only.name} or ${second.name} could be the scenario. Choose it alone, and then add its tables.`,
    );
  }
  const open = (file: File): Promise<DraftFile> => chosenFile(file.name, file);
  const tables = await Promise.all(chosen.filter((file) => file !== only).map(open));
  return { scenario: await open(only), tables };
}

/** `parts` are further files, by the names of their parts. */
export function uploadOfDraft(
  { scenario, tables }: Draft,
  parts: [string, DraftFile][] = [],
): FormData {
  const named = [...tables.map((file): [string, DraftFile] => [file.path, file]), ...parts];
  return uploadOf(
    'scenario',
    { name: scenario.path, content: scenario.content },
    new Map(named.map(([part, { path, content }]) => [part, { name: path, content }])),
  );
}
