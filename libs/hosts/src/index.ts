export type { CycleRules } from './coordinator/conduct';
export { coordinatorHost } from './coordinator/coordinator-host';
export { rulesHost } from './rules-host';
