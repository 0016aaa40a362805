import { runHost } from '@clearfall/runtime';
import { host } from './host';

runHost(host);
