export * from './decode';
export * from './diagnostic';
