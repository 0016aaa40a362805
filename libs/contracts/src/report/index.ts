export * from './comparison';
export * from './party-kind';
export * from './report';
export * from './rows';
export * from './timeline';
