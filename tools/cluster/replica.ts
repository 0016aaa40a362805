import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LOOPBACK } from './ports';
import { Program } from './program';
import { serviceAnswers } from './readiness';
import type { Server } from './server';

export type Settings = Record<string, string>;

export interface ReplicaPlan {
  service: string;
  /** The folder that holds its main.cjs. */
  build: string;
  port: number;
  settings: Settings;
  logFile: string;
  onCrash?: () => void;
}

/** One process of a service. It sees only the settings that it is given. */
export class Replica extends Program implements Server {
  /** Where it serves its health and metrics, and the gateway its API. */
  readonly url: string;

  constructor({ service, build, port, settings, logFile, onCrash }: ReplicaPlan) {
    const main = join(build, 'main.cjs');
    if (!existsSync(main)) throw new Error(`${main} is missing: run "npm run build".`);
    const url = `http://${LOOPBACK}:${port}`;
    super({
      name: service,
      command: process.execPath,
      args: [main],
      options: { env: { ...settings, CLEARFALL_HOST: LOOPBACK, CLEARFALL_PORT: String(port) } },
      logFile,
      check: () => serviceAnswers(url),
      onCrash,
    });
    this.url = url;
  }

  async restart(): Promise<void> {
    await this.kill();
    await this.start();
  }
}
