import type { Feature } from '../feature';
import { ConsoleFiles } from './console-files';

export const consolePages: Feature = { controllers: [], providers: [ConsoleFiles] };
