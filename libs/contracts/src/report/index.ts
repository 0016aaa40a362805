export * from './comparison';
export * from './report';
export * from './rows';
export * from './timeline';
