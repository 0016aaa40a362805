import type { HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import { HOST } from '../provided';
import type { Run } from './run';
import { noSuchRun } from './runs';
import type { StoredScenario, StoredUpload } from './stored-scenario';

/** What a run was given, still packed: only a job opens it. */
@Injectable()
export class RunInputs {
  constructor(@Inject(HOST) private readonly host: HostContext) {}

  async upload(id: string): Promise<StoredUpload> {
    const [row] = await this.host.database.query<StoredUpload[]>(
      'select content_type as "contentType", upload as packed from scenarios where run = $1',
      [id],
    );
    if (!row) throw noSuchRun(id);
    return row;
  }

  async scenario({ id, cycles }: Run): Promise<StoredScenario> {
    const added = await this.host.database.query<{ cycle: string }[]>(
      'select cycle from added_cycles where run = $1 and number <= $2 order by number',
      [id, cycles],
    );
    const [row] = await this.host.database.query<{ scenario: Uint8Array }[]>(
      'select scenario from scenarios where run = $1',
      [id],
    );
    if (!row) throw noSuchRun(id);
    return { packed: row.scenario, added: added.map(({ cycle }) => cycle) };
  }
}
