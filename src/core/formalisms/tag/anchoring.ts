import { atom, type Origin, type Term, TermLoader, type Tracer, type Value, type ValueClash } from '../../features';
import type { Location } from '../../text';
import { joinFrameEntry, joinFrameEntryTraced } from './frames/entries';
import { type Instance, NO_CATEGORY } from './instance';
import { type Entry, isAnchor, isCoanchor, type Lemma, type Morph } from './model';
import { categoryTermOf, type Schema } from './schema';

/** A word form, read as a lemma with one of its families. */
export interface Reading {
  morph: Morph;
  lemma: Lemma;
  /** One entry of the family that the lemma names in the frame lexicon. */
  frame?: Entry;
}

/** Something that the lexicon unifies into a tuple. */
interface Demand {
  term: Term;
  /** The site, or none for the interface. */
  site?: number;
  part: 'interface' | 'category' | 'top' | 'bottom';
  what: 'category' | 'filter' | 'semantic class' | 'equation' | 'morph entry';
  source: Location;
}

/** Why a tuple cannot be anchored. */
export interface Refusal {
  reason: string;
  source: Location;
}

const siteNamed = ({ sites }: Schema, name: string) => sites.findIndex(({ node }) => node.name === name);

/** What is wrong before any unification: a node that the lemma names and the tuple lacks. */
export function missingNode(schema: Schema, { lemma }: Reading): Refusal | undefined {
  if (schema.anchor === undefined) return { reason: 'it has no anchor node', source: lemma.source };
  const equation = lemma.equations.find(({ node }) => siteNamed(schema, node) < 0);
  if (equation) return { reason: `it has no node named ${equation.node}, for an equation`, source: equation.source };
  const coanchor = lemma.coanchors.find(
    ({ node }) => !schema.sites.some((site) => isCoanchor(site.node) && site.node.name === node),
  );
  return coanchor && { reason: `it has no co-anchor node named ${coanchor.node}`, source: coanchor.source };
}

function demandsOf(schema: Schema, { morph, lemma }: Reading): Demand[] {
  const { source } = lemma;
  return [
    { term: atom(lemma.category), site: schema.anchor, part: 'category', what: 'category', source },
    ...lemma.coanchors.flatMap(({ node, category, source }): Demand[] => {
      const site = siteNamed(schema, node);
      const isOpen = category !== '' && !categoryTermOf(schema.sites[site].node);
      return isOpen ? [{ term: atom(category), site, part: 'category', what: 'category', source }] : [];
    }),
    { term: lemma.filter, part: 'interface', what: 'filter', source },
    ...lemma.semantics.map(({ args }): Demand => ({ term: args, part: 'interface', what: 'semantic class', source })),
    ...lemma.equations.map(
      ({ node, side, features, source }): Demand => ({
        term: features,
        site: siteNamed(schema, node),
        part: side === 'top' ? 'top' : 'bottom',
        what: 'equation',
        source,
      }),
    ),
    { term: morph.features, site: schema.anchor, part: 'bottom', what: 'morph entry', source: morph.source },
  ];
}

const targetOf = (instance: Instance, { part, site = 0 }: Demand): Value =>
  part === 'interface' ? instance.interface : instance[part](site);

/** Unifies all that the lexicon says into a fresh instance of a tuple that has the nodes for it. */
export function anchor(instance: Instance, reading: Reading): boolean {
  const { store, schema } = instance;
  const loaders = loadersFor(instance);
  if (reading.frame && !joinFrameEntry(instance, reading.frame)) return false;
  return demandsOf(schema, reading).every((demand) => {
    if (demand.term.features?.length === 0) return true;
    const loader = loaders(demand);
    return store.unify(targetOf(instance, demand), loader.load(demand.term)) && loader.isConsistent;
  });
}

/** Like `anchor`, but tells the tracer where the values come from, and lists what clashes. */
export function anchorTraced(
  instance: Instance,
  reading: Reading,
  tracer: Tracer,
): { clash: ValueClash; origin: Origin }[] {
  const loaders = loadersFor(instance);
  const inFrame = reading.frame ? joinFrameEntryTraced(instance, reading.frame, reading.morph.form, tracer) : [];
  const inLexicon = demandsOf(instance.schema, reading).flatMap((demand) => {
    const owner = demand.what === 'morph entry' ? `"${reading.morph.form}"` : `the lemma ${reading.lemma.name}`;
    const origin = { description: `the ${demand.what} of ${owner}`, source: demand.source };
    const value = loaders(demand).load(demand.term, tracer.from(origin));
    return tracer
      .unify(targetOf(instance, demand), value)
      .map((clash) => ({ clash: demand.part === 'category' ? { ...clash, feature: 'cat' } : clash, origin }));
  });
  return [...inFrame, ...inLexicon];
}

/** Names in a lemma are its own, and so are those in a morph entry. */
function loadersFor({ store }: Instance): (demand: Demand) => TermLoader {
  const ofLemma = new TermLoader(store);
  const ofMorph = new TermLoader(store);
  return ({ what }) => (what === 'morph entry' ? ofMorph : ofLemma);
}

/** The word under each site of an anchored tuple, if there is one. An unfilled co-anchor expects its own category. */
export function wordsAtSites(instance: Instance, reading: Reading | undefined): (string | undefined)[] {
  return instance.schema.sites.map(({ node }, site) => {
    if (isAnchor(node)) return reading?.morph.form;
    const named = isCoanchor(node)
      ? reading?.lemma.coanchors.find((coanchor) => coanchor.node === node.name)
      : undefined;
    const category = () => instance.categoryAtoms(site).join('|');
    if (isCoanchor(node) && !named) return category() || NO_CATEGORY;
    const word = named?.word ?? (node.mark === 'lex' ? category() : '');
    return word === '' ? undefined : word;
  });
}
