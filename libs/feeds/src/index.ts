export { type BookState, decide, type Decision, NEW_BOOK, unfinishedOf } from './decide';
export { emptyContent, joinParts } from './content';
export { foldVersion } from './fold';
export { type FeedRecord, type Message, readRecord } from './reading/read-record';
export { contractsCsv, positionsCsv, positionsPage } from './tables';
