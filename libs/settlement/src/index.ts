export { settlement } from './service';
