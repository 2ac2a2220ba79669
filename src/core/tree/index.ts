export * from './continuous';
export * from './heads';
export * from './normalise';
export * from './tree';
