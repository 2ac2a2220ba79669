import { FeatureStore, type Vocabulary } from '../../features';
import { UNLIMITED } from '../../rcg';
import { typesetFormula } from '../../semantics';
import type { ElementaryView, Family } from '../debugging';
import type { TagTree } from '../trees';
import { anchor, type Reading, wordsAtSites } from './anchoring';
import { EMPTY_WORD, labelOf, withoutHiddenFeatures } from './derived';
import { FrameReplay } from './frames/replay';
import { instantiateTraced } from './instance';
import { headOf, type Schema } from './schema';
import { namedFormulasOf } from './semantics';
import { NamingReader, namesBySort } from './variables';

export function familiesOf(schemas: Schema[]): Family[] {
  const families = new Map<string, string[]>();
  for (const { family, name } of schemas.map(headOf)) {
    const trees = families.get(family) ?? [];
    trees.push(name);
    families.set(family, trees);
  }
  return [...families].map(([name, trees]) => ({ name, trees }));
}

/** A tuple as the grammar has it or, with a reading, as that anchors it. Leaves are numbered within each tree. */
export function viewOf(schema: Schema, vocabulary: Vocabulary, reading?: Reading): ElementaryView {
  const store = new FeatureStore(vocabulary, UNLIMITED);
  const instance = instantiateTraced(store, schema);
  if (reading) anchor(instance, reading);
  const frames = schema.hierarchy && new FrameReplay(store, schema.hierarchy);
  frames?.add(instance);
  frames?.finish();
  const { frame, labels } = frames?.resolve() ?? {};
  const words = wordsAtSites(instance, reading);
  const sidesOf = (site: number) =>
    schema.sites[site].node.mark === 'subst' ? [instance.top(site)] : [instance.top(site), instance.bottom(site)];
  const names = namesBySort([instance]);
  const reader = new NamingReader(
    store,
    [...schema.sites.flatMap((_, site) => sidesOf(site)), instance.interface, ...instance.formulaValues()],
    names,
    labels,
  );

  const trees = schema.trees.map(({ entry, root, end }) => {
    const nodes: TagTree[] = [];
    let position = 0;
    for (let site = root; site < end; site++) {
      const { mark, source, note } = schema.sites[site].node;
      const word = words[site];
      if (mark === 'lex') {
        nodes[site] = { label: word ?? EMPTY_WORD, children: [], mark, source, note };
        continue;
      }
      const [top, bottom] = sidesOf(site).map((value) => withoutHiddenFeatures(reader.read(value)));
      const children = reading && word !== undefined ? [{ word, position: position++ }] : [];
      nodes[site] = { label: labelOf(instance, site), children, mark, source, note, features: { top, bottom } };
    }
    for (let site = root; site < end; site++)
      nodes[site].children.push(...schema.sites[site].children.map((child) => nodes[child]));
    return { name: entry.name, tree: nodes[root] ?? { label: EMPTY_WORD, children: [] } };
  });
  const { name, family, trace, source } = headOf(schema);
  const semantics = namedFormulasOf(instance, names).map(typesetFormula);
  return {
    name,
    family,
    trees,
    interface: reader.read(instance.interface),
    semantics,
    trace,
    frame: frame?.nodes.length ? frame : undefined,
    source,
  };
}
