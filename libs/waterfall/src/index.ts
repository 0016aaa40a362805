export { waterfall } from './service';
