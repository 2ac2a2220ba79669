export * from './model';
export { showConstraint, showFrame, showLiteral } from './text';
