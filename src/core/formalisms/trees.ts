import type { Term } from '../features';
import type { Location } from '../text';
import type { Leaf, Tree } from '../tree';

// What a grammar adds to the plain Tree. Every field is optional, so a plain tree can stand for any of these.

/** A tree that a grammar has built. */
export interface GrammarTree extends Tree {
  children: (GrammarTree | Leaf)[];
  /** The rule, clause or class that made this node. */
  source?: Location;
  /** Once top and bottom are unified, and in formalisms without them, there is only `top`. */
  features?: { top: Term; bottom?: Term };
  /** In a derivation that is being debugged: this node has just been added, or its features clash. */
  emphasis?: 'new' | 'clash';
}

/** An elementary tree of a TAG, or a derived tree that is not finished. */
export interface TagTree extends GrammarTree {
  children: (TagTree | Leaf)[];
  /** What kind of node this is, unless it is a plain one. */
  mark?: NodeMark;
  /** A second, smaller line of the label. One that begins with `->` says that the node may lie deeper. */
  note?: string;
}

/** XMG's node types. `nadj` forbids adjunction, and so do the two that begin with it. `star` is the root of a sister tree. */
export type NodeMark = 'subst' | 'foot' | 'nadj' | 'anchor' | 'nadjanc' | 'coanchor' | 'nadjcoanc' | 'lex' | 'star';

/** A node for each use of a rule, clause or elementary tree. Only a TAG's has attachments and anchors. */
export interface DerivationTree extends GrammarTree {
  children: (DerivationTree | Leaf)[];
  /** How this node is joined to its parent. */
  attachment?: Attachment;
  /** The positions of the elementary tree's own words, the anchor's first. */
  anchors?: number[];
}

export interface Attachment {
  operation: 'subst' | 'adj' | 'sister';
  /** The Gorn address in the parent's elementary tree. */
  address: string;
}
