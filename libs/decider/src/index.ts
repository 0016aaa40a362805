export * from './collections';
export * from './decision';
export * from './events';
export * from './service';
