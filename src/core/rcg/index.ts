export * from './budget';
export * from './rcg';
export type Count = bigint | 'infinite';
