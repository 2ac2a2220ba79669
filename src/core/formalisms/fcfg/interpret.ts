import {
  atom,
  type Feature,
  FeatureStore,
  featureOf,
  showTerm,
  type Term,
  TermLoader,
  TermReader,
  Tracer,
  unifyApart,
  type Value,
} from '../../features';
import { type Derivation, foldDerivation, UNLIMITED } from '../../rcg';
import { foldTree } from '../../tree';
import { interpreterOf, showProduction } from '../cfg';
import type { Clash, NearMiss } from '../debugging';
import type { GrammarTree } from '../trees';
import { NO_SLASH, SLASH, TUPLE, TYPE } from './category';
import { categoriesOf, type ProductionFeatures } from './unification';

/** Unifies one derivation, to show the features of its nodes and whatever clashes. */
export function replay(
  { productions, vocabulary }: ProductionFeatures,
  root: Derivation,
  tokens: readonly string[],
): NearMiss {
  const store = new FeatureStore(vocabulary, UNLIMITED);
  const tracer = new Tracer(store);
  const clashes: Clash[] = [];
  /** In postorder, like the nodes of the derived tree. One that clashes also has what its parent's rule wants of it. */
  const nodes: { value: Value; wanted?: Value }[] = [];
  foldDerivation<(typeof nodes)[number]>(root, (step, children) => {
    const production = productions[step.clause];
    const origin = {
      description: `the rule ${showProduction(production)} on line ${production.at.line}`,
      source: production.at,
    };
    const loader = new TermLoader(store);
    const [value, ...wanted] = categoriesOf(production).map((category) => loader.load(category, tracer.from(origin)));
    for (const [i, child] of children.entries()) {
      const { clause, ranges } = step.children[i];
      const positions = [...tokens.keys()].slice(ranges[0].start, ranges[0].end);
      const where = `${productions[clause].lhs} node over "${positions.map((position) => tokens[position]).join(' ')}"`;
      for (const clash of unifyApart(store, tracer, wanted[i], child.value)) {
        child.wanted = wanted[i];
        clashes.push({ ...clash, feature: clash.feature.replaceAll('*', ''), where, positions, source: production.at });
      }
    }
    const node = { value };
    nodes.push(node);
    return node;
  });

  const { derived, derivation } = interpreterOf(productions)(root, tokens);
  const reader = new TermReader(
    store,
    nodes.flatMap(({ value, wanted }) => (wanted ? [wanted, value] : [value])),
  );
  let next = 0;
  foldTree<unknown>(
    derived,
    () => undefined,
    (tree: GrammarTree) => {
      const { value, wanted } = nodes[next++];
      const read = (side: Value) => ({
        features: shown(reader.read(side)).features?.filter(([name]) => name !== 'type'),
      });
      tree.features = wanted ? { top: read(wanted), bottom: read(value) } : { top: read(value) };
      if (wanted) tree.emphasis = 'clash';
    },
  );
  return { derived, derivation, clashes };
}

/** A term as its writer would know it: tuples joined, and no slash where there is none. */
function shown(term: Term): Term {
  if (!term.features) return term;
  if (featureOf(term, TUPLE)) return atom(`(${membersOf(term).join(' ')})`);
  const features = term.features
    .filter(([name, { atoms }]) => name !== SLASH || atoms?.[0] !== NO_SLASH)
    .map(([name, value]): Feature => [name === TYPE || name === SLASH ? name.slice(1, -1) : name, shown(value)]);
  return { ...term, features };
}

function membersOf(term: Term): string[] {
  if (!featureOf(term, TUPLE)) return term.atoms?.[0] === "''" ? [] : [showTerm(shown(term))];
  return (term.features ?? [])
    .filter(([name]) => name !== TUPLE)
    .sort((a, b) => Number(a[0]) - Number(b[0]))
    .flatMap(([, member]) => membersOf(member));
}
