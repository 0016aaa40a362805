export type { FeedBook, FindBook } from './book/read-positions';
export type { DocumentSource } from './document/parse';
export { type FileSource, filesInFolder, uploadedFiles } from './files';
export { filesNamedBy } from './files-named';
export * from './load';
export { writeScenario } from './write';
