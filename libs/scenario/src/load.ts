import { dirname } from 'node:path';
import { Cycle, type Rejection, type Scenario } from '@clearfall/contracts';
import { type Problem, sourceOfPath, tooLarge } from '@clearfall/input';
import { Aliases } from './book/aliases';
import { Directory } from './book/directory';
import type { FindBook } from './book/feed-book';
import { finishBook } from './book/finish-book';
import { Positions } from './book/read-positions';
import { readTables } from './book/read-tables';
import { bookCashFlows } from './cycles/cash-flows';
import { checkCycles, type WrittenCycle } from './cycles/check-cycles';
import { readFirstDate } from './cycles/first-date';
import { withPriceFiles } from './cycles/price-files';
import type { Cursor, Located } from './document/cursor';
import { DOCUMENT_LIMITS, DocumentFault } from './document/limits';
import { type DocumentSource, parseDocument } from './document/parse';
import { Draft } from './draft';
import { type FileSource, filesInFolder } from './files';
import { Findings } from './findings';
import { Reader } from './format/reader';
import { shapeOf } from './format/shape';
import { readRules } from './read-rules';

export interface LoadOptions {
  /** Resolves `book:`. A server has one, from its feeds. */
  findBook?: FindBook;
  /** For a sweep. Only the first one's date is read, for the rulebook, and none is given back. */
  ignoreCycles?: boolean;
}

/** Finds the line of the cycle or the event that the rules rejected. */
export type Locate = (rejection: Rejection) => Problem;

export interface LoadedScenario {
  scenario: Scenario;
  locate: Locate;
}

/** Reads and checks a scenario. Throws `BadInput` with every problem found. */
export async function loadScenario(
  source: DocumentSource,
  files: FileSource,
  options: LoadOptions = {},
): Promise<LoadedScenario> {
  try {
    return await assemble(new Draft(parseDocument(source), files), options);
  } catch (error) {
    throw error instanceof DocumentFault ? error.in(source.name) : error;
  }
}

async function assemble(
  draft: Draft,
  { findBook, ignoreCycles }: LoadOptions,
): Promise<LoadedScenario> {
  const { findings, reader } = draft;
  for (const note of draft.read('notes') ?? []) findings.note(note);
  const [name, swapMarket] = [draft.read('name'), draft.read('swapMarket')];
  const market = { rates: draft.read('rates') ?? {}, ...(swapMarket && { swapMarket }) };

  const tables = await readTables(draft);
  const aliases = new Aliases(draft);
  const positions = new Positions(draft, tables, aliases);
  await positions.read(findBook);
  const written = ignoreCycles ? readFirstDate(draft) : readCycles(draft);
  const dated = await withPriceFiles(written, { draft, aliases, ...tables });
  const cycles = ignoreCycles ? [] : dated;
  bookCashFlows(positions.cashFlows, cycles, market.rates, draft);
  positions.noteIfLaterThan(cycles[0]?.cycle.date);
  aliases.noteUnused();

  const { book, directory, restOfMarket } = finishBook(draft, tables, positions, market);
  restOfMarket.balanceVariation(cycles);
  for (const reference of reader.references) directory.check(reference, findings);
  const rules = readRules(draft, dated[0]);
  const mayNotNet = restOfMarket.isFlawed || draft.hasUnread('positions');
  checkCycles(cycles, { rules, directory, swapMarket, mayNotNet }, reader);
  if (!rules || findings.count > 0) throw findings.refusal();

  const scenario = {
    ...(name ? { name } : {}),
    rules,
    book,
    ...(findings.notes.size > 0 && { inputNotes: [...findings.notes] }),
    cycles: cycles.map(({ cycle }) => cycle),
  };
  const places = cycles.map(({ at }) => at);
  return { scenario, locate: locatorOf(draft.root, (cycle) => places[cycle - 1]) };
}

export async function loadScenarioFile(
  path: string,
  options?: LoadOptions,
): Promise<LoadedScenario> {
  return loadScenario(await readDocument(path), filesInFolder(dirname(path)), options);
}

/** Reads and checks one further cycle of an open run. Throws `BadInput`. */
export function loadCycle(
  source: DocumentSource,
  { rules, book, cycles: earlier }: Scenario,
): { cycle: Cycle; locate: Locate } {
  const at = parseDocument(source);
  const findings = new Findings(source.name);
  const reader = new Reader(findings);
  const cycle = reader.value(shapeOf(Cycle), at) as Cycle | undefined;
  const directory = new Directory(book);
  for (const reference of reader.references) directory.check(reference, findings);
  const context = { rules, directory, swapMarket: book.swapMarket, earlier };
  checkCycles(cycle ? [{ cycle, at }] : [], context, reader);
  if (!cycle || findings.count > 0) throw findings.refusal();
  return { cycle, locate: locatorOf(at, (number) => (number > earlier.length ? at : undefined)) };
}

/** A scenario's file, refused if it is too large. */
export async function readDocument(path: string): Promise<DocumentSource> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of sourceOfPath(path).chunks) {
    size += chunk.length;
    if (size > DOCUMENT_LIMITS.bytes) throw tooLarge(path, DOCUMENT_LIMITS.bytes);
    chunks.push(chunk);
  }
  return { name: path, bytes: Buffer.concat(chunks) };
}

function readCycles(draft: Draft): WrittenCycle[] {
  const before = draft.findings.count;
  const cycles: WrittenCycle[] = [];
  for (const at of draft.part('cycles')?.itemsOrSelf() ?? []) {
    const cycle = draft.reader.value(shapeOf(Cycle), at) as Cycle | undefined;
    if (cycle) cycles.push({ cycle, at });
  }
  if (draft.findings.count > before) draft.markUnread('cycles');
  return cycles;
}

function locatorOf(root: Cursor, placeOf: (cycle: number) => Located | undefined): Locate {
  return ({ cycle, at, clause, text }) => {
    const where = placeOf(cycle)?.where(...(at === undefined ? [] : ['events', at]));
    return { ...(where ?? { file: root.where().file }), cause: `${text} (${clause})` };
  };
}
