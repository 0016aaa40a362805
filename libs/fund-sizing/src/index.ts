export { readSizingInput } from './read-input';
export { membersTable } from './members-table';
export { type SizingOptions, type SizingReport, sizingReport } from './sizing-report';
export { summariseSizing } from './summary';
