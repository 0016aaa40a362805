export { bootstrapShocks, type HistoryOptions, type Series, worstMoves } from './history';
export { drawDifferent, seededRandom } from './random';
export { type ChosenShocks, readShocks, writeShocks } from './shocks-file';
export { Targets } from './targets';
export { checkChoice, chooseShocks, parseFactor, parseHorizon, type ShockChoice } from './choose';
export { type ShockFiles, splitHistory } from './history-files';
