export { classOfOrigin, requireClass } from './clearing-ids';
export { Collector } from './collector';
export type * from './position-file';
export { readPositions } from './read-positions';
