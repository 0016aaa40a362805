import { readSettings, runHost } from '@clearfall/runtime';
import { sweepHost } from './host';
import { SweepSettings } from './settings';

runHost((environment) => sweepHost(readSettings(SweepSettings, environment)));
