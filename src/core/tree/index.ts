export * from './continuous';
export * from './tree';
