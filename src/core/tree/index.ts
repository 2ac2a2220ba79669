export * from './continuous';
export * from './heads';
export * from './tree';
