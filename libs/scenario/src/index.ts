export type { DocumentSource } from './document/parse';
export { type FileSource, filesInFolder, uploadedFiles } from './files';
export * from './load';
export { writeScenario } from './write';
