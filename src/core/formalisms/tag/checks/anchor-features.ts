import { featureOf, type Term } from '../../../features';
import type { Lexicon } from '../lexicon';
import { allowsAdjunction, type TagNode } from '../model';
import { categoryTermOf, type Schema } from '../schema';

/** The features of a node, top and bottom alike. */
export const featuresOf = ({ features }: TagNode) =>
  [features, featureOf(features, 'top'), featureOf(features, 'bot')].flatMap((side) => side?.features ?? []);

/** What the features of a word form are unified with: those of its anchor, and of the nodes that can merge with that. */
export class AnchorFeatures {
  private readonly byFamily = new Map<string, Set<string> | undefined>();
  private readonly byCategory = new Map<string, Set<string>>();

  constructor(private readonly lexicon: Lexicon) {}

  /** Nothing if they cannot be told, since an anchor shares a whole side with another node. */
  of(family: string, category: string): Set<string> | undefined {
    const key = `${family} ${category}`;
    if (!this.byFamily.has(key)) this.byFamily.set(key, this.gather(this.lexicon.family(family) ?? [], category));
    return this.byFamily.get(key);
  }

  private gather(schemas: Schema[], category: string): Set<string> | undefined {
    const names = new Set<string>();
    for (const schema of schemas) {
      if (schema.anchor === undefined) continue;
      const { node } = schema.sites[schema.anchor];
      if (sharesSide(node, schema)) return undefined;
      for (const [name] of featuresOf(node)) names.add(name);
      if (schema.anchor === 0) for (const name of this.merging('subst', category)) names.add(name);
      if (allowsAdjunction(node)) for (const name of this.merging('adjoined', category)) names.add(name);
    }
    return schemas.length > 0 ? names : undefined;
  }

  private merging(how: 'subst' | 'adjoined', category: string): Set<string> {
    const key = `${how} ${category}`;
    const known = this.byCategory.get(key);
    if (known) return known;
    const nodes = this.lexicon.schemas.flatMap(({ sites, trees }) => {
      if (how === 'subst') return sites.map(({ node }) => node).filter(({ mark }) => mark === 'subst');
      return trees.flatMap(({ root, foot }) => {
        if (foot !== undefined) return [sites[root].node, sites[foot].node];
        return sites[root].node.mark === 'star' ? [sites[root].node] : [];
      });
    });
    const fitting = nodes.filter((node) => categoryTermOf(node)?.atoms?.includes(category) ?? true);
    const names = new Set(fitting.flatMap(featuresOf).map(([name]) => name));
    this.byCategory.set(key, names);
    return names;
  }
}

function sharesSide(anchor: TagNode, { sites, trees }: Schema): boolean {
  const names = [anchor.features, featureOf(anchor.features, 'top'), featureOf(anchor.features, 'bot')].flatMap(
    (side) => side?.name ?? [],
  );
  const mentions = ({ name, features = [] }: Term): boolean =>
    (name !== undefined && names.includes(name)) || features.some(([, value]) => mentions(value));
  if (names.length === 0) return false;
  return mentions(trees[0].entry.interface) || sites.some(({ node }) => node !== anchor && mentions(node.features));
}
