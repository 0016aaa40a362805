import { Cycle, Scenario, submitRun } from '@clearfall/contracts';
import {
  loadScenario,
  uploadedFiles,
  type FileSource,
  type FindBook,
  type LoadOptions,
} from '@clearfall/scenario';
import * as z from 'zod';
import { openUpload, type Upload } from '../http/upload';
import { pack, unpack, unpackJson } from '../jobs/packing';

/** The request's body as it came. */
export interface StoredUpload {
  contentType: string;
  packed: Uint8Array;
}

/** The scenario as it was read, and as JSON each cycle that the open run has taken since. */
export interface StoredScenario {
  packed: Uint8Array;
  added: string[];
}

export function scenarioOf({ packed, added }: StoredScenario): Scenario {
  const scenario = Scenario.parse(unpackJson(packed));
  const cycles = added.map((text) => Cycle.parse(JSON.parse(text)));
  return { ...scenario, cycles: [...scenario.cycles, ...cycles] };
}

/** The order is spelt from the same JSON, since encoding a large book takes a while. */
export function encodeStart(
  run: string,
  scenario: Scenario,
  open: boolean,
): { order: string; scenario: Uint8Array } {
  const encoded = z.encode(Scenario, scenario);
  const { cycles, ...setup } = encoded;
  return {
    order: JSON.stringify({ type: 'start', run, setup, cycles, open }),
    scenario: pack(JSON.stringify(encoded)),
  };
}

export function reopen({ contentType, packed }: StoredUpload): Promise<Upload> {
  return openUpload({ contentType, bytes: unpack(packed) }, submitRun.upload.part);
}

/** Only the parts can be reached, and messages call each by the file name that came with it. */
export function loadUpload(
  { document, files }: Upload,
  findBook?: FindBook,
  options?: LoadOptions,
): ReturnType<typeof loadScenario> {
  const sent = uploadedFiles(new Map([...files].map(([path, { bytes }]) => [path, bytes])));
  const named: FileSource = {
    open: (path) => ({ ...sent.open(path), name: files.get(path)?.name ?? path }),
  };
  return loadScenario(document, named, { ...options, findBook });
}
