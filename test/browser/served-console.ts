import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@clearfall/client';
import * as api from '@clearfall/contracts';
import { afterAll, beforeAll } from 'vitest';
import { serve, TOKEN, type Served } from '../serve/built-cli';

export interface ServedConsole {
  url: string;
  operator: Client;
  /** The address of a view that also signs in: as the operator, unless a token is given. */
  link(path: string, token?: string): string;
  /** Gives a new token's secret. */
  issue(request: api.TokenRequest): Promise<string>;
  /** Submits a scenario, and waits until it stops running. */
  run(upload: string | FormData, open?: boolean): Promise<api.RunSummary>;
  /** All that the server has printed or logged. */
  output(): string;
  /** Kills the server, and starts another on the same folder and port. */
  restart(whileDown?: () => Promise<void>): Promise<void>;
}

/** One built `clearfall serve` for a file of tests, on a folder of its own. */
export function useServedConsole(settings: Record<string, string> = {}): ServedConsole {
  const folder = mkdtempSync(join(tmpdir(), 'clearfall-console-'));
  let served: Served;
  beforeAll(async () => void (served = await serve(folder, settings)));
  afterAll(async () => {
    await served?.end('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });
  return {
    get url() {
      return served.url;
    },
    get operator() {
      return new Client({ url: served.url, token: TOKEN });
    },
    link: (path, token = TOKEN) => `${served.url}${path}#token=${token}`,
    async issue(body) {
      return (await this.operator.call(api.issueToken, { body })).secret;
    },
    async run(upload, open) {
      const { id } = await this.operator.call(api.submitRun, { upload, query: { open } });
      return this.operator.call(api.getRun, { params: { run: id }, query: { wait: 30 } });
    },
    output: () => served.output(),
    async restart(whileDown) {
      await served.end('SIGKILL');
      await whileDown?.();
      served = await serve(folder, settings, new URL(served.url).port);
    },
  };
}
