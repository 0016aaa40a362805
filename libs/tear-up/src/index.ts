export { tearUp } from './service';
