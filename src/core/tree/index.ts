export * from './continuous';
export * from './heads';
export * from './normalise';
export * from './pack';
export * from './tree';
