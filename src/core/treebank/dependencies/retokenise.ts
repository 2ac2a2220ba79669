import { groupBy } from '../../collections';
import { isPunctuation, positionsIn, type TokenChange } from '../../tree';
import type { Dependencies, Dependency, DependencySentence, Token } from '../sentence';
import { type EnhancedEdge, idOf, sortEdges, withArc } from './arcs';
import { UNIVERSAL_RELATIONS } from './conventions';
import { spacingOf } from './spacing';

// Other words for a sentence. Ids, heads, multiword tokens, empty nodes and enhanced edges follow.

/** For each old word, the new word that stands for it. A word that is gone has none, and joined words share one. */
type Heirs = (number | undefined)[];

const joinWithoutSpaces = (forms: readonly string[]) => forms.join('').replaceAll(' ', '');

function heirsOf(old: readonly Token[], { tokens, places, kept }: TokenChange): Heirs {
  const heirs: Heirs = [];
  for (const [at, { form }] of old.entries()) {
    const pieces = positionsIn({ start: places[at], end: places[at + 1] });
    const previous = heirs[at - 1];
    const isJoined = !kept && previous !== undefined && tokens[previous] === old[at - 1].form + form;
    heirs[at] =
      pieces.find((piece) => tokens[piece] === form) ??
      pieces.find((piece) => isPunctuation(tokens[piece]) === isPunctuation(form)) ??
      pieces[0] ??
      (isJoined ? previous : undefined);
  }
  return heirs;
}

function depthOf(arcs: readonly Dependency[], word: number): number {
  let depth = 0;
  for (let at = arcs[word].head; at !== undefined; at = arcs[at].head) depth++;
  return depth;
}

/** For each new word, the old one whose columns and arc it takes: of joined words, the higher. */
function modelsOf(arcs: readonly Dependency[], heirs: Heirs): Map<number, number> {
  const models = new Map<number, number>();
  for (const [at, heir] of heirs.entries()) {
    if (heir === undefined) continue;
    const rival = models.get(heir);
    if (rival === undefined || depthOf(arcs, at) < depthOf(arcs, rival)) models.set(heir, at);
  }
  return models;
}

const labelOfRoot = (arcs: readonly Dependency[]) => arcs.find(({ head }) => head === undefined)?.label ?? 'root';

/** A word whose head is gone takes the head of that. Where the root is gone, the highest word that is left takes its place. */
function moveArcs(old: readonly Dependency[], heirs: Heirs, change: TokenChange): Dependency[] {
  const { tokens, places } = change;
  const models = modelsOf(old, heirs);
  const isOrphan = (word: number) => old[word].head !== undefined && headOf(word) === undefined;
  function headOf(word: number): number | undefined {
    let head = old[word].head;
    while (head !== undefined && (heirs[head] === undefined || heirs[head] === heirs[word])) head = old[head].head;
    return head === undefined ? undefined : heirs[head];
  }
  const rank = (word: number) => depthOf(old, word) + (isPunctuation(tokens[heirs[word] ?? 0]) ? old.length : 0);
  const hasDependants = (word: number) => Number(old.some(({ head }) => head === word));
  const tops = [...models.values()].filter((word) => headOf(word) === undefined);
  const [top] = tops.sort((a, b) => rank(a) - rank(b) || hasDependants(b) - hasDependants(a));
  const root = heirs[top] ?? 0;
  return tokens.map((form, dependent): Dependency => {
    const model = models.get(dependent);
    if (model !== undefined && !isOrphan(model)) return { ...old[model], dependent, head: headOf(model) };
    if (dependent === root) return { dependent, label: labelOfRoot(old), provenance: 'guessed' };
    if (model !== undefined) return { ...old[model], dependent, head: root, provenance: 'guessed' };
    const host = heirs[places.findLastIndex((place) => place <= dependent)] ?? root;
    return { dependent, head: host, label: isPunctuation(form) ? 'punct' : 'dep', provenance: 'guessed' };
  });
}

/** Whether a space follows each new word. */
function moveSpacing(sentence: DependencySentence, heirs: Heirs, { tokens, places, kept }: TokenChange) {
  const old = spacingOf(sentence);
  const spacing = tokens.map((_, at) => !old || !/^[.,;:!?)\]]/.test(tokens[at + 1] ?? ''));
  for (const [at, { form }] of sentence.tokens.entries()) {
    const start = places[at];
    const end = places[at + 1];
    const isSpaced = old?.[at] ?? true;
    if (end - start > 1 && tokens.slice(start, end).join('') === form) spacing.fill(false, start, end - 1);
    if (heirs[at] !== undefined) spacing[end - 1] = isSpaced;
    else if (!kept && end > 0)
      spacing[end - 1] = isPunctuation(form) ? spacing[end - 1] || isSpaced : spacing[end - 1] && isSpaced;
  }
  return spacing;
}

function withSpace(token: Token, isSpaced: boolean): Token {
  const { spaceAfter: _, ...rest } = token;
  return isSpaced ? rest : { ...rest, spaceAfter: false };
}

/** One that has lost a word, or is left with one word, is dissolved. One that its words spelt is spelt anew. */
function moveMultiwords(sentence: DependencySentence, heirs: Heirs, { tokens, places }: TokenChange) {
  const forms = sentence.tokens.map(({ form }) => form);
  return (sentence.analysis.multiwordTokens ?? []).flatMap(({ start, end, token }) => {
    const own = heirs.slice(start, end);
    if (own.includes(undefined) || heirs[start - 1] === own[0] || heirs[end] === own.at(-1)) return [];
    const isSplit = (at: number) =>
      joinWithoutSpaces(tokens.slice(places[at], places[at + 1])) === joinWithoutSpaces([forms[at]]);
    const from = isSplit(start) ? places[start] : (own[0] ?? 0);
    const to = isSplit(end - 1) ? places[end] : (own.at(-1) ?? 0) + 1;
    if (to - from < 2) return [];
    const isSpelt = forms.slice(start, end).join('') === token.form;
    return { start: from, end: to, token: isSpelt ? { ...token, form: tokens.slice(from, to).join('') } : token };
  });
}

/** The empty nodes that stay, each with its old id. */
function moveEmptyNodes({ emptyNodes = [] }: Dependencies, { places, kept }: TokenChange) {
  const counts = new Map<number, number>();
  return emptyNodes.flatMap(({ id, token }) => {
    const before = Number(id.split('.')[0]);
    if (kept && (before > kept.end || (before <= kept.start && kept.start > 0))) return [];
    const word = places[before];
    counts.set(word, (counts.get(word) ?? 0) + 1);
    return { old: id, id: `${word}.${counts.get(word)}`, token };
  });
}

/** Every node of an enhanced graph can be reached from the root. A word that cannot gets its basic arc. */
function connectGraph(edges: EnhancedEdge[], { arcs, emptyNodes = [] }: Dependencies): EnhancedEdge[] {
  const all = [...edges];
  const reached = new Set(['0']);
  const spread = () => {
    const byHead = groupBy(all, ({ head }) => head);
    for (const id of reached) for (const { dependent } of byHead.get(id) ?? []) reached.add(dependent);
  };
  const fromTheTop = arcs.toSorted((a, b) => depthOf(arcs, a.dependent) - depthOf(arcs, b.dependent));
  // An empty node above the root word stands for an elided predicate, which is the root of the graph.
  const rootId = idOf(fromTheTop[0].dependent);
  const elided = edges.filter(({ head, dependent }) => dependent === rootId && head.includes('.'));
  const spares = [
    ...elided.map(({ head }) => ({ head: '0', dependent: head, label: 'root' })),
    ...fromTheTop.map(({ head, dependent, label }) => ({ head: idOf(head), dependent: idOf(dependent), label })),
    ...emptyNodes.map(({ id }) => ({ head: rootId, dependent: id, label: 'dep' })),
  ];
  spread();
  for (const edge of spares) {
    if (reached.has(edge.dependent)) continue;
    all.push(edge);
    spread();
  }
  return sortEdges(all);
}

/** A changed word keeps its other columns, and its lemma follows only where that was the word itself. */
export function retokeniseDependencies(sentence: DependencySentence, change: TokenChange): DependencySentence {
  const { analysis: old } = sentence;
  if (change.tokens.length === 0) return { tokens: [], analysis: { kind: 'dependencies', arcs: [] } };
  const heirs = heirsOf(sentence.tokens, change);
  const models = modelsOf(old.arcs, heirs);
  const spacing = moveSpacing(sentence, heirs, change);
  const multiwords = moveMultiwords(sentence, heirs, change);
  const hasUpos = sentence.tokens.some(({ upos }) => upos !== undefined);
  const tokens = change.tokens.map((form, at): Token => {
    const model = sentence.tokens[models.get(at) ?? -1] as Token | undefined;
    const token = { ...model, form };
    if (model && model.lemma === model.form) token.lemma = form;
    if (!model && hasUpos) token.upos = isPunctuation(form) ? 'PUNCT' : 'X';
    return withSpace(token, spacing[at] || multiwords.some(({ start, end }) => start <= at && at < end));
  });

  const analysis: Dependencies = { kind: 'dependencies', arcs: moveArcs(old.arcs, heirs, change) };
  if (multiwords.length > 0)
    analysis.multiwordTokens = multiwords.map((each) => ({
      ...each,
      token: withSpace(each.token, spacing[each.end - 1]),
    }));
  const nodes = moveEmptyNodes(old, change);
  if (nodes.length > 0) analysis.emptyNodes = nodes.map(({ id, token }) => ({ id, token }));
  if (!old.enhancedEdges) return { tokens, analysis };

  const ids = new Map([['0', '0'], ...nodes.map(({ old, id }) => [old, id] as const)]);
  for (const [at, heir] of heirs.entries()) if (heir !== undefined) ids.set(idOf(at), idOf(heir));
  const absorbed = new Set(
    heirs.flatMap((heir, at) => (heir === undefined || models.get(heir) === at ? [] : idOf(at))),
  );
  const edges = old.enhancedEdges.flatMap((edge) => {
    const head = ids.get(edge.head);
    const dependent = ids.get(edge.dependent);
    return head && dependent && head !== dependent && !absorbed.has(edge.dependent) ? { ...edge, head, dependent } : [];
  });
  const isSameShape = heirs.length === tokens.length && heirs.every((heir, at) => heir === at);
  analysis.enhancedEdges = isSameShape ? old.enhancedEdges : connectGraph(edges, analysis);
  return { tokens, analysis };
}

/** Gives a head to these roots of the enhanced graph, such as empty nodes, which no basic arc takes along. */
function withRootsAttached(sentence: DependencySentence, roots: string[], to: Omit<EnhancedEdge, 'dependent'>) {
  const { analysis } = sentence;
  const isLoose = ({ head, dependent }: EnhancedEdge) => head === '0' && roots.includes(dependent);
  if (!analysis.enhancedEdges?.some(isLoose)) return sentence;
  const edges = analysis.enhancedEdges.map((edge) => (isLoose(edge) ? { ...edge, ...to } : edge));
  return { ...sentence, analysis: { ...analysis, enhancedEdges: sortEdges(edges) } };
}

/** Two sentences as one. The root of the second comes to depend on that of the first. */
export function joinDependencies(first: DependencySentence, second: DependencySentence): DependencySentence {
  const a = first.analysis;
  const b = second.analysis;
  const offset = first.tokens.length;
  const closingNodes = (a.emptyNodes ?? []).filter(({ id }) => id.startsWith(`${offset}.`)).length;
  const movedId = (id: string) => {
    const [word, node] = id.split('.').map(Number);
    if (node === undefined) return word === 0 ? id : String(word + offset);
    return `${word + offset}.${word === 0 ? node + closingNodes : node}`;
  };
  const both = <T>(own: T[] | undefined, others: T[] | undefined, move: (item: T) => T) =>
    own || others ? [...(own ?? []), ...(others ?? []).map(move)] : undefined;
  const movedArcs = b.arcs.map((arc) => ({
    ...arc,
    dependent: arc.dependent + offset,
    head: arc.head === undefined ? undefined : arc.head + offset,
  }));
  let joined: DependencySentence = {
    tokens: [...first.tokens, ...second.tokens],
    analysis: {
      kind: 'dependencies',
      arcs: [...a.arcs, ...movedArcs],
      multiwordTokens: both(a.multiwordTokens, b.multiwordTokens, ({ start, end, token }) => ({
        start: start + offset,
        end: end + offset,
        token,
      })),
      emptyNodes: both(a.emptyNodes, b.emptyNodes, ({ id, token }) => ({ id: movedId(id), token })),
      enhancedEdges: both(a.enhancedEdges, b.enhancedEdges, ({ head, dependent, label }) => ({
        head: movedId(head),
        dependent: movedId(dependent),
        label,
      })),
    },
  };
  const head = a.arcs.findIndex((arc) => arc.head === undefined);
  const label = UNIVERSAL_RELATIONS.has(labelOfRoot(a.arcs)) ? 'parataxis' : 'dep';
  for (const { dependent } of movedArcs.filter((arc) => arc.head === undefined))
    joined = withArc(joined, { dependent, head, label, provenance: 'guessed' });
  const secondRoots = (b.enhancedEdges ?? [])
    .filter((edge) => edge.head === '0')
    .map((edge) => movedId(edge.dependent));
  joined = withRootsAttached(joined, secondRoots, { head: idOf(head), label });
  const { analysis } = joined;
  const isPartlyEnhanced = Boolean(a.enhancedEdges) !== Boolean(b.enhancedEdges);
  if (!isPartlyEnhanced) return joined;
  return { ...joined, analysis: { ...analysis, enhancedEdges: connectGraph(analysis.enhancedEdges ?? [], analysis) } };
}
