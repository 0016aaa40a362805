export * from './channel';
export * from './channels';
export * from './runs';
export * from './steps';
export * from './sweeps';
