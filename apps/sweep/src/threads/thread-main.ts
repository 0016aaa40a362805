// The whole of a worker thread's program. An error ends it, and so reaches the caller.
import { getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { Workbench } from './workbench';

const NICER_BY = 5;
const NICEST = 19;

// So that runs get a busy machine's cores first. Only Linux gives each thread its own priority.
if (process.platform === 'linux') setPriority(Math.min(getPriority() + NICER_BY, NICEST));

const workbench = new Workbench();
parentPort?.on('message', ([method, values]: [keyof Workbench, unknown[]]) => {
  parentPort?.postMessage(Reflect.apply(workbench[method], workbench, values));
});
