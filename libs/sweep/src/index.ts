export { type JobOptions, pathsJob, reverseJob, sweepJob } from './jobs';
export { namedPath } from './paths/path';
export { countSlices } from './plan';
export { Merge, type ReportOf, runJob, runSlice, type SliceResult } from './slices';
export { summariseJob } from './text/summary';
export { runOnThreads, serveSlices, type ThreadOptions } from './threads';
export { WHOLE_SHOCK } from './trials/moves';
export { parseMultiple, trialScenario } from './trials/trial-scenario';
