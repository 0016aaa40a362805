export { closeRun, conduct, type CycleOutcome, finishCycle, markCycle, runCycle } from './cycle';
export { openRun, type Run, type Steps, takeNotices } from './run';
