export * from './decode';
export * from './diagnostic';
export * from './paths';
export * from './scanner';
export * from './sentences';
export * from './spelling';
export * from './tokenise';
export * from './xml';
