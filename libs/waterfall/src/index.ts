export { waterfall } from './service';
export * from './sizing';
