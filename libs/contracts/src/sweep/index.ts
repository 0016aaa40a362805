export * from './jobs';
export * from './reports';
