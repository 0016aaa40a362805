export type * from './position-file';
