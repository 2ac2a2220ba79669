import { parseLabel, phrasesOf, type Span, type Tree } from '../tree';
import type { Directives } from './directives';

/** Words that stand out in a TextTree. A later tint lies over an earlier one. */
export interface Tint extends Span {
  /** What it means, for those who cannot tell the colour. */
  title: string;
  /** None for a mark of the reader's own. */
  colour?: string;
}

/** Colour by function (section 8): `NP-SBJ` takes the colour of `SBJ`, and so does a ParseTree whose `rep` is that. */
export function tintsOf(tree: Tree, { colours }: Directives): Tint[] {
  if (colours.size === 0 && !tree.format) return [];
  return phrasesOf(tree)
    .reverse()
    .flatMap(({ node, start, end }): Tint[] => {
      const { rep, displacedFrom } = node.format ?? {};
      const functions = rep ? [rep, rep.split(':')[0]] : parseLabel(node.label).functions;
      const title = functions.find((name) => colours.has(name.toUpperCase()));
      return [
        ...(title ? [{ start, end, title, colour: colours.get(title.toUpperCase()) }] : []),
        ...(displacedFrom ? [{ start, end, title: `non-projective: it depends on “${displacedFrom}”` }] : []),
      ];
    });
}
