import type { Derivation } from '../../rcg';
import type { Attachment, DerivationTree } from '../trees';
import type { Reading } from './anchoring';
import type { Conversion } from './conversion';
import type { Candidate } from './selection';

/** One use of an anchored tuple. */
export interface TupleUse {
  candidate: Candidate;
  /** For each site, the position of the word beneath it. */
  positions: (number | undefined)[];
}

/** One use of an elementary tree, and where it is attached. */
export interface TreeUse {
  tuple: TupleUse;
  tree: number;
  parent?: { use: TreeUse; site: number; operation: Attachment['operation']; gap?: number };
}

/** A TAG derivation: its trees in preorder, the children of each by address. */
export type TagDerivation = TreeUse[];

/** Reads a derivation of the converted grammar. The lists of pending arguments tell which head each argument has. */
export function tagDerivationOf(root: Derivation, { meanings }: Conversion): TagDerivation {
  const uses: TagDerivation = [];
  const stack: { step: Derivation; pending: TupleUse[]; parent?: TreeUse['parent'] }[] = [{ step: root, pending: [] }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { step, pending, parent } = next;
    const meaning = meanings[step.clause];
    if (!meaning) continue;
    const { candidate, tree } = meaning.elementary;
    const tuple = meaning.self === undefined ? { candidate, positions: [] } : pending[meaning.self];
    const { root, end } = candidate.schema.trees[tree];
    for (let site = root, token = 0; site < end; site++) {
      if (candidate.words[site] !== undefined) tuple.positions[site] = step.tokens[token++];
    }
    const use = { tuple, tree, parent };
    uses.push(use);
    for (let i = meaning.calls.length - 1; i >= 0; i--) {
      const { site, operation, gap, pending: refs } = meaning.calls[i];
      const passed = refs.map((ref) => ('own' in ref ? tuple : pending[ref.inherited]));
      const place = operation === 'next-sister' ? parent : { use, site, operation, gap };
      stack.push({ step: step.children[i], pending: passed, parent: place });
    }
  }
  return uses;
}

export const schemaTreeOf = ({ tuple, tree }: TreeUse) => tuple.candidate.schema.trees[tree];

/** A tree's name, with that of the entry of the frame lexicon that goes with it: `transitive_3+eat_1`. */
export const withFrameEntry = (name: string, reading: Reading | undefined) =>
  reading?.frame ? `${name}+${reading.frame.name}` : name;

/** `name[word@position]`, with positions from 1. An argument tree goes by the word of its head. */
export function nameOf(use: TreeUse): string {
  const { candidate, positions } = use.tuple;
  const name = withFrameEntry(schemaTreeOf(use).entry.name, use.tree === 0 ? candidate.reading : undefined);
  const position = positions[candidate.schema.anchor ?? -1];
  return position === undefined ? name : `${name}[${candidate.reading?.morph.form}@${position + 1}]`;
}

/** The positions of the tree's own words, after that of its tuple's anchor. */
export function anchorsOf(use: TreeUse): number[] {
  const { candidate, positions } = use.tuple;
  const { root, end } = schemaTreeOf(use);
  const first = positions[candidate.schema.anchor ?? -1];
  const anchors = first === undefined ? [] : [first];
  for (let site = root; site < end; site++) {
    const position = positions[site];
    if (position !== undefined && position !== first) anchors.push(position);
  }
  return anchors;
}

export function derivationTree(uses: TagDerivation, clashing?: ReadonlySet<TreeUse>): DerivationTree {
  const trees = new Map<TreeUse, DerivationTree>();
  for (const use of uses) {
    const tree: DerivationTree = {
      label: nameOf(use),
      children: [],
      source: schemaTreeOf(use).entry.source,
      anchors: anchorsOf(use),
    };
    if (clashing?.has(use)) tree.emphasis = 'clash';
    trees.set(use, tree);
    if (!use.parent) continue;
    const { use: parent, site, operation } = use.parent;
    tree.attachment = { operation, address: parent.tuple.candidate.schema.sites[site].address };
    trees.get(parent)?.children.push(tree);
  }
  return trees.get(uses[0]) as DerivationTree;
}
