import type { Term } from '../../features';
import type { FrameDescription, TypeHierarchy } from '../../semantics/frames';
import type { Location } from '../../text';
import type { NodeMark } from '../trees';

// The resources of a TAG or TT-MCTAG as they are written, whether they were read from XML or from text.

export interface TagNode {
  mark?: NodeMark;
  /** A mark that means nothing to the parser. */
  otherMark?: string;
  name?: string;
  /** `top`, `bot`, and the plain features that go into both. */
  features: Term;
  children: TagNode[];
  /** In the picture of an unsolved description: its variable, its colour and how it hangs. */
  note?: string;
  source: Location;
}

export type Formula =
  { kind: 'literal'; label?: Term; predicate: Term; args: Term[] } | { kind: 'dominance'; above: Term; below: Term };

export interface Entry {
  name: string;
  family: string;
  trace: string[];
  root?: TagNode;
  interface: Term;
  semantics: Formula[];
  frame?: FrameDescription;
  source: Location;
}

/** A head, then its arguments. A plain TAG tree is a tuple without arguments. Term names span the tuple. */
export type Tuple = [head: Entry, ...args: Entry[]];

/** One family that a lemma selects. A lemma may have several. */
export interface Lemma {
  name: string;
  category: string;
  family: string;
  filter: Term;
  equations: Equation[];
  coanchors: Coanchor[];
  semantics: { name: string; args: Term }[];
  source: Location;
}

export interface Equation {
  node: string;
  side: 'top' | 'bot';
  features: Term;
  source: Location;
}

export interface Coanchor {
  node: string;
  word: string;
  category: string;
  source: Location;
}

/** One reading of a word form. */
export interface Morph {
  form: string;
  lemma: string;
  category: string;
  features: Term;
  source: Location;
}

export interface Resources {
  tuples: Tuple[];
  lemmas: Lemma[];
  morphs: Morph[];
  /** Entries without a tree. A lemma's semantic class names a family of them. A compiled file has them in `tuples`. */
  frameLexicon?: Entry[];
  hierarchy?: TypeHierarchy;
  /** The classes of a metagrammar that no `value` line makes a family. */
  unvalued?: Set<string>;
  /** The features of a metagrammar whose types are checked, with their values where those are listed. */
  declared?: Map<string, string[] | undefined>;
}

export const NO_FEATURES: Term = { features: [] };

export const NODE_MARKS: NodeMark[] = [
  'subst',
  'foot',
  'nadj',
  'anchor',
  'nadjanc',
  'coanchor',
  'nadjcoanc',
  'lex',
  'star',
];

/** `top.agr.num = value`. A path that names no side goes to the bottom. */
export function equationOf(dotted: string, value: Term): Pick<Equation, 'side' | 'features'> {
  const path = dotted.split('.');
  const side = path.length > 1 && (path[0] === 'top' || path[0] === 'bot') ? path.shift() : 'bot';
  const features = path.reduceRight<Term>((inner, feature) => ({ features: [[feature, inner]] }), value);
  return { side: side === 'top' ? 'top' : 'bot', features };
}

export const isAnchor = ({ mark }: TagNode) => mark === 'anchor' || mark === 'nadjanc';

export const isCoanchor = ({ mark }: TagNode) => mark === 'coanchor' || mark === 'nadjcoanc';

export const allowsAdjunction = ({ mark }: TagNode) => mark === undefined || mark === 'anchor' || mark === 'coanchor';

export const termsOf = (formula: Formula): Term[] =>
  formula.kind === 'literal'
    ? [formula.label ?? {}, formula.predicate, ...formula.args]
    : [formula.above, formula.below];
