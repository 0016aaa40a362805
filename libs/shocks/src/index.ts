export { bootstrapShocks, type HistoryOptions, type Series, worstMoves } from './history';
export { drawDifferent, seededRandom } from './random';
export { type ChosenShocks, readShocks, writeShocks } from './shocks-file';
export { Targets } from './targets';
