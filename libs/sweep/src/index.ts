export { type JobOptions, MOST_SAMPLED, pathsJob, reverseJob, sweepJob } from './jobs';
export { pathScenario } from './paths/path';
export { planSlices, type Slice } from './plan';
export { Merge, type ReportOf, runJob, runSlice, type SliceResult } from './slices';
export { summariseJob } from './text/summary';
export { runOnThreads, serveSlices, type ThreadOptions } from './threads';
export { trialScenario } from './trials/trial-scenario';
