/** Where the build puts the console, beside the bundle. */
export const CONSOLE_FOLDER = 'console';
