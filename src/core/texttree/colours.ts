import {
  isLeaf,
  leavesOf,
  parseLabel,
  phrasesOf,
  type Span,
  someNode,
  type Tree,
  type TreeNode,
  wordsOf,
} from '../tree';
import type { Directives } from './directives';
import { projectionOf } from './projection';

/** Words that stand out in a TextTree. A later tint lies over an earlier one. */
export interface Tint extends Span {
  /** What it means, for those who cannot tell the colour. */
  title: string;
  /** The colour, unless no directive asked for the tint, as for a displaced part. */
  colour?: string;
  /** For words that stand apart from their head, the position of that head. */
  head?: number;
}

const hasFunction = (node: TreeNode) =>
  !isLeaf(node) &&
  (node.format !== undefined || node.edge !== undefined || parseLabel(node.label).functions.length > 0);

/** Colour by function (section 8): `NP-SBJ` takes the colour of `SBJ`, and so does a ParseTree whose `rep` is that. */
function functionTints(tree: Tree, { colours }: Directives): Tint[] {
  if (colours.size === 0 && !tree.format) return [];
  if (!someNode(tree, hasFunction)) return [];
  return phrasesOf(tree)
    .filter(({ node }) => hasFunction(node))
    .reverse()
    .flatMap(({ node, start, end }): Tint[] => {
      const { rep, displacedFrom } = node.format ?? {};
      const functions = rep
        ? [rep, rep.split(':')[0]]
        : [...parseLabel(node.label).functions, ...(node.edge ? [node.edge] : [])];
      const title = functions.find((name) => colours.has(name.toUpperCase()));
      return [
        ...(title ? [{ start, end, title, colour: colours.get(title.toUpperCase()) }] : []),
        ...(displacedFrom ? [{ start, end, title: `non-projective: it depends on “${displacedFrom}”` }] : []),
      ];
    });
}

/** Marks each part that stands apart from its phrase, as far as it is shown unbroken. */
export function displacementTints(tree: Tree, directives: Directives): Tint[] {
  const { displacements } = projectionOf(tree, directives);
  const words = displacements.length > 0 ? wordsOf(tree) : [];
  const tints = displacements.flatMap(({ shown, head }): Tint[] => {
    if (head === undefined) return [];
    const leaves = leavesOf(shown);
    const start = leaves[0].position;
    const end = leaves[leaves.length - 1].position + 1;
    return [{ start, end, head, title: `displaced: it belongs with “${words[head]}”` }];
  });
  return tints.sort((a, b) => b.end - b.start - (a.end - a.start));
}

export const tintsOf = (tree: Tree, directives: Directives): Tint[] => [
  ...functionTints(tree, directives),
  ...displacementTints(tree, directives),
];
