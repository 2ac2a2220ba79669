import type { DerivationTree, TagTree } from '../../core/formalisms';
import type { Leaf } from '../../core/tree';

/** A tree with any of the fields that the drawing can show. Every kind of tree is one. */
export interface DrawnTree extends TagTree, DerivationTree {
  children: DrawnNode[];
}

export type DrawnNode = DrawnTree | Leaf;
