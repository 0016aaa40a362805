export * from './problem';
export * from './route';
export * from './runs';
export * from './sign-in';
