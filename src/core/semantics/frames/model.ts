import type { Term } from '../../features';
import type { Location } from '../../text';

// Frames as a grammar writes them, and as a parse has them. It is all plain data, and can leave a worker.

/** The attributes that lead from a node to another. The empty path is the node itself. */
export type Path = readonly string[];

/** A literal is a test on the left of a constraint, and a demand on the right. */
export type Literal =
  /** `t`, or `p:t`. */
  | { kind: 'type'; path: Path; type: string }
  /** `p:+`. */
  | { kind: 'exists'; path: Path }
  /** `p = q`. */
  | { kind: 'identity'; path: Path; other: Path }
  /** `-`. */
  | { kind: 'failure' };

/** `antecedent -> consequent`, at every node. Each side is a conjunction. */
export interface Constraint {
  antecedent: Literal[];
  consequent: Literal[];
  /** `<->`. */
  isEquivalence?: boolean;
  source: Location;
}

export interface TypeHierarchy {
  types: { name: string; source: Location }[];
  constraints: Constraint[];
  /** The declared relations. Their argument types restrict nothing. */
  relations: { name: string; argumentTypes: string[]; source: Location }[];
}

/**
 * The frames of an elementary tree, or of an entry of the frame lexicon. A frame is a structure with `types`.
 * The names of the terms are those of the whole entry, which is how a frame is the value of a feature of a node.
 */
export interface FrameDescription {
  frames: Term[];
  relations: { name: string; args: Term[] }[];
}

/** The positions of the words whose entries gave a part. A part that only a constraint demands has none. */
export interface FromWords {
  positions: number[];
}

/** An unbound variable and an empty frame are alike: a node without types and attributes. */
export interface FrameNode extends FromWords {
  /** All the node's types, sorted. A type that `isImplied` follows from the others, and a drawing may leave it out. */
  types: ({ name: string; isImplied: boolean } & FromWords)[];
  /** Sorted by name. */
  attributes: ({ name: string; value: FrameValue } & FromWords)[];
}

/** The place of a node in `Frame.nodes`, or an atom. A disjunction of atoms is joined by `|`. */
export type FrameValue = number | string;

/** A graph of frames, with all unifications made and all constraints applied. It may have cycles. */
export interface Frame {
  /** The nodes, in the order in which the frame's text prints them: `#1` is the first. */
  nodes: FrameNode[];
  /** Every node is reached from one of these. */
  roots: number[];
  relations: ({ name: string; args: FrameValue[] } & FromWords)[];
}
