import { readSettings, runHost } from '@clearfall/runtime';
import { gatewayHost } from './gateway-host';
import { WorkerPool } from './jobs/worker-pool';
import { GatewaySettings } from './settings';

void runHost((environment) =>
  gatewayHost({ settings: readSettings(GatewaySettings, environment), jobs: new WorkerPool() }),
);
