export { defaultManagement } from './service';
