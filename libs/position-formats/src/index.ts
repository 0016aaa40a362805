export type * from './position-file';
export { readPositions } from './read-positions';
