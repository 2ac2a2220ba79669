import { type Feature, featureOf, type Term } from '../../../features';
import type { Lexicon } from '../lexicon';
import { allowsAdjunction, type TagNode } from '../model';
import { categoryTermOf, type Schema } from '../schema';

/** The features of a node, top and bottom alike. */
export function featuresOf({ features }: TagNode): Feature[] {
  const top = featureOf(features, 'top')?.features ?? [];
  const bottom = featureOf(features, 'bot')?.features ?? [];
  return (features.features ?? []).concat(top, bottom);
}

function addFeatureNames(node: TagNode, names: Set<string>): void {
  const features = featuresOf(node);
  for (let at = 0; at < features.length; at++) names.add(features[at][0]);
}

/** What the features of a word form are unified with: those of its anchor, and of the nodes that can merge with that. */
export class AnchorFeatures {
  private readonly byFamily = new Map<string, Set<string> | undefined>();
  private readonly byCategory = new Map<string, Set<string>>();
  /** The nodes that can merge with a node of another tree. */
  private readonly nodes = { subst: [] as TagNode[], adjoined: [] as TagNode[] };

  constructor(private readonly lexicon: Lexicon) {
    for (const { sites, trees } of lexicon.schemas) {
      for (const { node } of sites) if (node.mark === 'subst') this.nodes.subst.push(node);
      for (const { root, foot } of trees) {
        if (foot !== undefined) this.nodes.adjoined.push(sites[root].node, sites[foot].node);
        else if (sites[root].node.mark === 'star') this.nodes.adjoined.push(sites[root].node);
      }
    }
  }

  /**
   * The features of a family's anchors. Returns undefined if they cannot be told, since an anchor shares a whole side
   * with another node.
   */
  of(family: string, category: string): Set<string> | undefined {
    const key = `${family} ${category}`;
    if (!this.byFamily.has(key)) this.byFamily.set(key, this.gather(this.lexicon.family(family) ?? [], category));
    return this.byFamily.get(key);
  }

  private gather(schemas: Schema[], category: string): Set<string> | undefined {
    const names = new Set<string>();
    const mergings = new Set<'subst' | 'adjoined'>();
    const addMerging = (how: 'subst' | 'adjoined') => {
      if (!mergings.has(how)) for (const name of this.merging(how, category)) names.add(name);
      mergings.add(how);
    };
    for (const schema of schemas) {
      if (schema.anchor === undefined) continue;
      const { node } = schema.sites[schema.anchor];
      if (sharesSide(node, schema)) return undefined;
      addFeatureNames(node, names);
      if (schema.anchor === 0) addMerging('subst');
      if (allowsAdjunction(node)) addMerging('adjoined');
    }
    return schemas.length > 0 ? names : undefined;
  }

  private merging(how: 'subst' | 'adjoined', category: string): Set<string> {
    const key = `${how} ${category}`;
    const known = this.byCategory.get(key);
    if (known) return known;
    const fitting = this.nodes[how].filter((node) => categoryTermOf(node)?.atoms?.includes(category) ?? true);
    const names = new Set<string>();
    for (const node of fitting) addFeatureNames(node, names);
    this.byCategory.set(key, names);
    return names;
  }
}

function sharesSide(anchor: TagNode, { sites, trees }: Schema): boolean {
  const names = [anchor.features, featureOf(anchor.features, 'top'), featureOf(anchor.features, 'bot')].flatMap(
    (side) => side?.name ?? [],
  );
  if (names.length === 0) return false;
  return (
    mentions(trees[0].entry.interface, names) ||
    sites.some(({ node }) => node !== anchor && mentions(node.features, names))
  );
}

function mentions({ name, features }: Term, names: string[]): boolean {
  if (name !== undefined && names.includes(name)) return true;
  if (!features) return false;
  for (let at = 0; at < features.length; at++) if (mentions(features[at][1], names)) return true;
  return false;
}
