import { openRun, runCycle, closeRun } from '@clearfall/coordinator';
import { defaultManagement } from '@clearfall/default-management';
import { coordinatorHost, rulesHost } from '@clearfall/hosts';
import { BadInput } from '@clearfall/input';
import { recovery } from '@clearfall/recovery';
import {
  BadSettings,
  type Environment,
  HostSettings,
  jsonLog,
  readSettings,
  startEmbedded,
  type Host,
} from '@clearfall/runtime';
import { settlement } from '@clearfall/settlement';
import { tearUp } from '@clearfall/tear-up';
import { waterfall } from '@clearfall/waterfall';
import { feedsHost } from '../../../feeds/src/embedding';
import * as gateway from '../../../gateway/src/embedding';
import { sweepHost, SweepSettings } from '../../../sweep/src/embedding';
import { takeDataFolder } from './data-folder';

/** Every service but the gateway. A new one is one more line. */
const services = (sweeps: SweepSettings): Host[] => [
  rulesHost(defaultManagement),
  rulesHost(waterfall),
  rulesHost(settlement),
  rulesHost(tearUp),
  rulesHost(recovery),
  coordinatorHost({ openRun, runCycle, closeRun }),
  sweepHost(sweeps),
  feedsHost,
];

export interface Serving {
  url: string;
  /** The operator's token, if none was given and so one was made. */
  madeToken?: string;
  stop(): Promise<void>;
}

const CANNOT_LISTEN: Record<string, string> = {
  EADDRINUSE: 'another program is listening there',
  EACCES: 'this user may not listen there',
  EADDRNOTAVAIL: 'is not an address of this machine',
  ENOTFOUND: 'is not an address of this machine',
};

/** Failures to start that are the user's to mend, and no fault of ours. */
export function explained(error: unknown, folder: string, address = ''): unknown {
  const { name, message, code = '' } = error as NodeJS.ErrnoException;
  if (name === 'WrongFormat') return new BadInput([{ file: folder, cause: message }]);
  const cause = CANNOT_LISTEN[code];
  const hint = 'choose another with --port or --host';
  return cause && address ? new BadInput([{ file: address, cause, hint }]) : error;
}

function settingsIn(environment: Environment): {
  given: gateway.GatewaySettings;
  sweeps: SweepSettings;
  level: string;
} {
  const CLEARFALL_LOG_LEVEL = environment.CLEARFALL_LOG_LEVEL || 'warn';
  try {
    return {
      given: readSettings(gateway.GatewaySettings, environment),
      sweeps: readSettings(SweepSettings, environment),
      level: readSettings(HostSettings.pick({ CLEARFALL_LOG_LEVEL: true }), { CLEARFALL_LOG_LEVEL })
        .CLEARFALL_LOG_LEVEL,
    };
  } catch (error) {
    if (!(error instanceof BadSettings)) throw error;
    throw new BadInput(error.problems.map((cause) => ({ file: 'the environment', cause })));
  }
}

export async function startServing(folder: string, environment: Environment): Promise<Serving> {
  const { given, sweeps, level } = settingsIn(environment);
  const madeToken = given.CLEARFALL_TOKEN ? undefined : gateway.newSecret();
  const settings = { ...given, CLEARFALL_TOKEN: given.CLEARFALL_TOKEN ?? madeToken };
  const data = await takeDataFolder(folder, 'stop that one, or choose another --data');
  let url = '';
  const host = gateway.gatewayHost({
    settings,
    jobs: new gateway.WorkerPool(),
    vitals: () => starting,
    onListening(address) {
      data.opened();
      url = address;
    },
  });
  const log = jsonLog(level, process.stderr);
  // The gateway starts last and stops first, so no request meets a missing service.
  const starting: ReturnType<typeof startEmbedded> = startEmbedded([...services(sweeps), host], {
    folder: data.database,
    log,
  });
  try {
    const embedded = await starting;
    return { url, madeToken, stop: () => embedded.stop().finally(data.release) };
  } catch (error) {
    data.release();
    throw explained(error, folder, `${settings.CLEARFALL_HOST}:${settings.CLEARFALL_PORT}`);
  }
}
