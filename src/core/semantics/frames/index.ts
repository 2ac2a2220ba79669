export { originOf, TypeLattice } from './lattice';
export * from './model';
export { FrameSolver } from './solver';
export { showConstraint, showFrame, showLiteral } from './text';
