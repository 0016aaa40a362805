export * from './changes';
export * from './channels';
export * from './fields';
export * from './upstream';
