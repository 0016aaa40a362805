export * from './open-runs';
export * from './problem';
export * from './results';
export * from './route';
export * from './runs';
export * from './service';
export * from './sign-in';
