import { groupBy } from '../../../collections';
import { featureOf, type Term } from '../../../features';
import { warningAt } from '../../../text';
import type { Lexicon } from '../lexicon';
import { type Entry, isCoanchor, type Lemma, type TagNode } from '../model';
import { categoryTermOf, headOf, type Schema } from '../schema';
import type { Findings } from './findings';

// A lemma against the trees of its family. A tree that does not fit is dropped in silence, which is how a lemma
// chooses among them, so only what holds of the whole family is a mistake.

/** All that a family's trees offer a lemma. */
interface Offer {
  /** The values of each interface feature. */
  interface: Map<string, Term[]>;
  /** The anchors' categories, or undefined if some anchor takes any. */
  categories: string[] | undefined;
  nodes: Map<string, TagNode[]>;
  treeCount: number;
  /** The interface features that give every tree a predicate. */
  predicates: string[];
}

function offerOf(schemas: Schema[]): Offer {
  const heads = schemas.map(headOf);
  const features = groupBy(
    heads.flatMap((head) => head.interface.features ?? []),
    ([name]) => name,
  );
  const anchors = schemas.flatMap(({ sites, anchor }) => (anchor === undefined ? [] : sites[anchor].node));
  const categories = anchors.map((node) => categoryTermOf(node)?.atoms);
  const isOpen = categories.length === 0 || categories.includes(undefined);
  const named = schemas.flatMap(({ sites }) => sites.map(({ node }) => node)).filter(({ name }) => name);
  return {
    interface: new Map([...features].map(([name, pairs]) => [name, pairs.map(([, value]) => value)])),
    categories: isOpen ? undefined : [...new Set(categories.flatMap((atoms) => atoms ?? []))],
    nodes: groupBy(named, ({ name = '' }) => name),
    treeCount: heads.length,
    predicates: heads.map(predicateFeatures).reduce((all, own) => all.filter((name) => own.includes(name))),
  };
}

export function checkLemmas(lexicon: Lexicon, findings: Findings): void {
  const orphans: Lemma[] = [];
  for (const [family, lemmas] of groupBy(lexicon.resources.lemmas, (lemma) => lemma.family)) {
    const schemas = lexicon.family(family);
    const offer = schemas && offerOf(schemas);
    for (const lemma of lemmas) {
      if (!offer) {
        orphans.push(lemma);
        continue;
      }
      checkCategory(lemma, offer, findings);
      checkNodes(lemma, offer, findings);
      if (checkInterface(lemma, offer, findings)) checkPredicates(lemma, offer, findings);
    }
  }
  checkFamilies(orphans, lexicon, findings);
}

function checkFamilies(orphans: Lemma[], lexicon: Lexicon, findings: Findings): void {
  const known = new Set(lexicon.schemas.map((schema) => headOf(schema).family));
  const isUnvalued = ({ family }: Lemma) => lexicon.resources.unvalued?.has(family);
  for (const lemma of orphans.filter(isUnvalued)) {
    findings.add(`family ${lemma.family}`, lemma.source, () => warningAt(lemma.source, lexicon.missingFamily(lemma)));
  }
  const missing = orphans
    .filter((lemma) => !isUnvalued(lemma))
    .map((lemma) => ({ name: lemma.family, source: lemma.source, message: lexicon.missingFamily(lemma, false) }));
  findings.missing('families that the lemmas name have no trees in the grammar', missing, known);
}

function checkCategory({ name, category, family, source }: Lemma, { categories }: Offer, findings: Findings): void {
  if (!categories || categories.includes(category)) return;
  const anchors = `the anchors of ${family} are ${categories.join(', ')}`;
  const message = `the lemma "${name}" has the category ${category}, but ${anchors}, so it selects no tree`;
  findings.misspelt(`category ${family} ${category}`, source, message, { name: category, known: categories });
}

function checkNodes({ name, family, equations, coanchors }: Lemma, { nodes }: Offer, findings: Findings): void {
  const declared = () => [...nodes.keys()].filter((each) => !each.startsWith('XMGVAR_'));
  const lost = `so the lemma "${name}" selects no tree`;
  for (const { node, side, source } of equations) {
    const named = nodes.get(node);
    if (!named) {
      const message = `no tree of ${family} has a node named ${node}, ${lost}`;
      findings.misspelt(`node ${node}`, source, message, { name: node, known: declared() });
    } else if (side === 'bot' && named.every(({ mark }) => mark === 'subst')) {
      const message = `this equation is ignored: it goes to the bottom of ${node}, and a substitution site has only a top`;
      findings.warn(source, `${message}. Begin its feature with "top."`);
    }
  }
  for (const { node, source } of coanchors) {
    const named = nodes.get(node);
    if (named?.some(isCoanchor)) continue;
    const message = named
      ? `the node ${node} of ${family} is not marked coanchor, ${lost}`
      : `no tree of ${family} has a co-anchor named ${node}, ${lost}`;
    const known = declared().filter((each) => nodes.get(each)?.some(isCoanchor));
    findings.misspelt(`co-anchor ${node}`, source, message, { name: node, known });
  }
}

/** Says whether every feature has its place in the interface. */
function checkInterface({ name, family, filter, semantics, source }: Lemma, offer: Offer, findings: Findings): boolean {
  let isSound = true;
  for (const [feature, { atoms }] of [filter, ...semantics.map(({ args }) => args)].flatMap(
    (term) => term.features ?? [],
  )) {
    const values = offer.interface.get(feature);
    if (!values) {
      isSound = false;
      if (offer.interface.size === 0) {
        const message = `the family ${family} has no interface, so the filter and the semantic arguments of "${name}" have no effect`;
        findings.add('no interface', source, () => warningAt(source, message));
        continue;
      }
      const message = `${feature} is in no interface of the family ${family}, so it has no effect`;
      findings.misspelt(`interface ${feature}`, source, message, { name: feature, known: offer.interface.keys() });
      continue;
    }
    const isFixed = values.length === offer.treeCount && values.every((value) => value.atoms);
    const known = [...new Set(values.flatMap((value) => value.atoms ?? []))];
    if (!atoms || !isFixed || atoms.some((atom) => known.includes(atom))) continue;
    const message = `no tree of ${family} has ${feature} = ${atoms.join('|')}, so the lemma "${name}" selects none`;
    const otherwise = ` (there are: ${known.join(', ')})`;
    findings.misspelt(`value ${feature} ${atoms}`, source, message, { name: atoms[0], known, otherwise });
  }
  return isSound;
}

/** A predicate that only the interface can fill stays a variable unless the lemma names it. */
function checkPredicates(
  { name, family, filter, semantics, source }: Lemma,
  { predicates }: Offer,
  findings: Findings,
): void {
  const given = [filter, ...semantics.map(({ args }) => args)];
  for (const feature of predicates) {
    if (given.some((term) => featureOf(term, feature))) continue;
    const message = `the lemma "${name}" gives no ${feature}, so the predicate of ${family} stays a variable`;
    const advice = `add a semantic class with [${feature} = ${name}]`;
    findings.add(`predicate ${feature}`, source, () => warningAt(source, `${message}; ${advice}`));
  }
}

/** The interface features whose value is a predicate that no node can give. */
function predicateFeatures(head: Entry): string[] {
  const inTerm = (variable: string, { name, features = [] }: Term): boolean =>
    name === variable || features.some(([, value]) => inTerm(variable, value));
  const inNode = (variable: string, { features, children }: TagNode): boolean =>
    inTerm(variable, features) || children.some((child) => inNode(variable, child));
  const isOpenPredicate = ({ name, atoms }: Term) =>
    name !== undefined &&
    !atoms &&
    head.semantics.some(
      (formula) => formula.kind === 'literal' && formula.predicate.name === name && !formula.predicate.atoms,
    ) &&
    !(head.root && inNode(name, head.root));
  return (head.interface.features ?? []).filter(([, value]) => isOpenPredicate(value)).map(([name]) => name);
}
