/** The root package's version. A test keeps the two alike. */
export const VERSION = '0.1.0';
