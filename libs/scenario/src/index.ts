export type { FeedBook, FindBook } from './book/read-positions';
export type { DocumentSource } from './document/parse';
export { type FileSource, filesInFolder, uploadedFiles } from './files';
export { filesNamedBy } from './files-named';
export * from './load';
export { writeScenario } from './write';
export { scenarioJsonSchema } from './format/json-schema';
export { DEFAULT_STRESS, type StarterOptions, starterScenario } from './starter/starter';
