export * from './decode';
export * from './diagnostic';
export * from './scanner';
export * from './spelling';
