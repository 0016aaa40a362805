import { checkScenario, type ScenarioCheck, type WhatIf } from '@clearfall/contracts';
import { BadInput } from '@clearfall/input';
import { filesNamedBy, outlineOf, whatIf, writeScenario } from '@clearfall/scenario';
import { jobWithBook } from '../books/job-with-book';
import type { RawBody } from '../http/body';
import { openUpload } from '../http/upload';
import { job } from '../jobs/job';
import {
  loadUpload,
  reopen,
  scenarioOf,
  type StoredScenario,
  type StoredUpload,
} from '../runs/stored-scenario';

export const checkUpload = jobWithBook(
  'check-upload',
  async (upload: RawBody, findBook): Promise<ScenarioCheck> => {
    const parts = await openUpload(upload, checkScenario.upload.part);
    let files: string[] = [];
    try {
      files = filesNamedBy(parts.document);
      return {
        problems: [],
        files,
        outline: outlineOf((await loadUpload(parts, findBook)).scenario),
      };
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      return { problems: [...error.problems], files };
    }
  },
);

export const outlineRun = job(
  'outline-run',
  async ({ scenario, upload }: { scenario: StoredScenario; upload: StoredUpload }) => {
    const { document, files } = await reopen(upload);
    return {
      outline: outlineOf(scenarioOf(scenario)),
      files: filesNamedBy(document).filter((path) => files.has(path)),
    };
  },
);

export const writeWhatIf = job(
  'write-what-if',
  ({ scenario, changes }: { scenario: StoredScenario; changes: WhatIf }): Uint8Array =>
    Buffer.from(writeScenario(whatIf(scenarioOf(scenario), changes))),
);
