import { featureOf, type Term } from '../../../core/features';
import type { GrammarTree } from '../../../core/formalisms';
import { mapPhrases, type Tree } from '../../../core/tree';

/** What follows a category's name, such as `/NP`, and the features that this leaves unsaid. */
function splitSlash(category: Term): { suffix: string; rest: Term } {
  const slash = featureOf(category, 'slash');
  if (!slash?.features) return { suffix: '', rest: category };
  const inner = splitSlash(slash);
  const name = featureOf(slash, 'type')?.atoms?.join('|');
  if (name === undefined) return { suffix: '', rest: category };
  const unsaid = inner.rest.features?.filter(([feature]) => feature !== 'type') ?? [];
  const features = category.features?.flatMap((feature): NonNullable<Term['features']> => {
    if (feature[0] !== 'slash') return [feature];
    return unsaid.length > 0 ? [['slash', { ...slash, features: unsaid }]] : [];
  });
  return { suffix: `/${name}${inner.suffix}`, rest: { ...category, features } };
}

/** A feature grammar's tree, with each slash category in its label, as its rules write it. */
export const withSlashLabels = (tree: Tree): Tree =>
  mapPhrases(tree, (node: GrammarTree, children): GrammarTree => {
    if (!node.features) return { ...node, children };
    const { suffix, rest } = splitSlash(node.features.top);
    return { ...node, children, label: node.label + suffix, features: { top: rest } };
  });
