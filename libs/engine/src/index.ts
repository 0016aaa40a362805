export { runScenario, SERVICES } from './in-process';
export { Simulation } from './simulation';
