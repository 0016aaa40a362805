export { recovery } from './service';
