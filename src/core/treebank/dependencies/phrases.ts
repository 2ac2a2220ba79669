import { groupBy } from '../../collections';
import type { Provenance, Tree, TreeFormat } from '../../tree';
import type { Dependency, Token } from '../sentence';
import { roleOf, UNIVERSAL_RELATIONS, wordClassOf } from './conventions';

export interface DependencyWord {
  form: string;
  tag: string;
  wordClass: string;
  /** The index of its head, or -1. */
  head: number;
  relation: string;
  provenance?: Provenance;
}

export const dependencyWords = (tokens: readonly Token[], arcs: readonly Dependency[]): DependencyWord[] =>
  tokens.map(({ form, upos, xpos = '_' }, at) => ({
    form,
    tag: /^[A-Z$]+$/.test(xpos) ? xpos : (upos ?? xpos),
    wordClass: wordClassOf({ upos, xpos }),
    head: arcs[at].head ?? -1,
    relation: arcs[at].label,
    provenance: arcs[at].provenance,
  }));

const CATEGORIES: Record<string, string> = { VERB: 'VP', AUX: 'VP', ADJ: 'ADJP', ADV: 'ADVP', ADP: 'PP' };

/** The dependants before a head that start a phrase of their own around it. */
const LAYERS: Record<string, string> = {
  case: 'PP',
  cop: 'VP',
  aux: 'VP',
  nsubj: 'S',
  csubj: 'S',
  expl: 'S',
  obl: 'S',
  advcl: 'S',
  mark: 'SBAR',
};

const withFormat = (tree: Tree, format: TreeFormat): Tree => ({ ...tree, format: { ...tree.format, ...format } });

/**
 * Phrases with Penn-style categories and marked heads, by the conventions of UD. An arc that crosses others is lifted
 * to its head's head until it does not (Nivre and Nilsson 2005), so no word moves.
 */
export function treeOfDependencies(words: readonly DependencyWord[]): Tree {
  const heads = projectiveHeads(words);
  const dependants = groupBy(heads.keys(), (at) => heads[at]);
  const order = [...(dependants.get(-1) ?? [])];
  for (const at of order) order.push(...(dependants.get(at) ?? []));

  const roles = words.map(({ relation, wordClass }, at) => {
    const role = roleOf(relation);
    // Under another scheme, a noun or a whole phrase before its verb is set apart like an oblique.
    const precedesVerb = at < heads[at] && words[heads[at]].wordClass === 'VERB';
    const isWeighty = dependants.has(at) || wordClass === 'NOUN' || wordClass === 'PRON';
    return !UNIVERSAL_RELATIONS.has(role) && precedesVerb && isWeighty ? 'obl' : role;
  });
  const relationOf = (at: number) => roles[at];
  const phrases: Tree[][] = [];
  const build = (at: number): Tree[] => {
    const { form, tag, wordClass, provenance } = words[at];
    const all = dependants.get(at) ?? [];
    const left = all.filter((other) => other < at);
    const right = all.filter((other) => other > at);
    const take = (side: number[], count: number) =>
      side.splice(side === left ? left.length - count : 0, count).flatMap((other) => phrases[other]);
    const runOf = (side: number[], goesOn: (other: number) => boolean) => {
      const stop = (side === left ? side.toReversed() : side).findIndex((other) => !goesOn(other));
      return take(side, stop < 0 ? side.length : stop);
    };
    let phrase: Tree = {
      label: tag,
      children: [{ word: form, position: at }],
      format: {},
      ...(provenance && { provenance }),
    };
    const grow = (label: string, before: Tree[], after: Tree[], format: TreeFormat = {}) => {
      const hasHead = before.some((other) => other.format?.isHead) || label === 'S' || format.isCoordination;
      phrase = { label, children: [...before, withFormat(phrase, { isHead: !hasHead }), ...after], format };
    };
    const category = CATEGORIES[wordClass] ?? 'NP';
    const fixed = runOf(right, (other) => ['flat', 'fixed', 'goeswith'].includes(relationOf(other)));
    if (fixed.length > 0) grow(category, [], fixed, { isMultiWord: true });

    // The comma and the conjunction before a conjunct stand between the conjuncts.
    const joiners: Tree[] = [];
    while (relationOf(at) === 'conj' && left.length > 0 && /^(?:cc|punct)$/.test(relationOf(left[0]))) {
      joiners.push(...phrases[left.shift() ?? at]);
    }
    const isOuter = (other: number) =>
      Object.hasOwn(LAYERS, relationOf(other)) && !(relationOf(other) === 'mark' && words[other].wordClass === 'PART');
    // Stanford's scheme hangs a conjunction under the first conjunct.
    const joinsConjuncts = (other: number) =>
      relationOf(other) === 'cc' && right.some((later) => later > other && relationOf(later) === 'conj');
    const inner = [
      runOf(left, (other) => !isOuter(other) && relationOf(other) !== 'cc'),
      runOf(right, (other) => !['conj', 'parataxis'].includes(relationOf(other)) && !joinsConjuncts(other)),
    ];
    if (inner.some((side) => side.length > 0) || left.length + right.length > 0) grow(category, inner[0], inner[1]);

    const lastConjunct = right.findLast((other) => relationOf(other) === 'conj');
    const coordinate = () => {
      const members = take(right, right.findLastIndex((other) => relationOf(other) === 'conj') + 1);
      if (members.length > 0) grow(phrase.label, [], members, { isCoordination: true });
    };
    while (left.length > 0) {
      const layer = LAYERS[relationOf(left[left.length - 1])];
      // A function word that the last conjunct lacks is shared, and stands outside the coordination.
      if (layer && !dependants.get(lastConjunct ?? -2)?.some((other) => LAYERS[relationOf(other)] === layer))
        coordinate();
      const nearest = take(left, 1);
      const more = runOf(left, (other) => (layer === 'S' ? relationOf(other) !== 'mark' : !isOuter(other)));
      const takesComplement = layer === 'PP' || (layer === 'VP' && phrase.label !== 'VP');
      grow(
        layer ?? phrase.label,
        [...more, ...nearest.map((word) => withFormat(word, { isHead: takesComplement }))],
        [],
      );
    }
    coordinate();
    if (right.length > 0) grow(phrase.label === 'S' ? 'S' : 'FRAG', [], take(right, right.length));
    const displacedFrom = heads[at] === words[at].head ? undefined : words[words[at].head].form;
    return [...joiners, withFormat(phrase, { rep: words[at].relation, displacedFrom })];
  };
  for (const at of order.reverse()) phrases[at] = build(at);

  return { label: 'ROOT', children: (dependants.get(-1) ?? []).flatMap((at) => phrases[at]), format: {} };
}

export function projectiveHeads(words: readonly { head: number }[]): number[] {
  const heads = words.map(({ head }) => head);
  const width = (at: number) => Math.abs(heads[at] - at);
  // An arc is projective if its head dominates every word under it.
  const crosses = (at: number) => {
    const from = Math.min(at, heads[at]);
    const to = Math.max(at, heads[at]);
    for (let between = from + 1; between < to; between++) {
      let above = heads[between];

      while (above !== heads[at] && above >= 0) above = heads[above];
      if (above < 0) return true;
    }
    return false;
  };
  for (;;) {
    const crossing = [...heads.keys()].filter((at) => heads[at] >= 0 && crosses(at));
    if (crossing.length === 0) return heads;
    const shortest = crossing.reduce((a, b) => (width(b) < width(a) ? b : a));
    heads[shortest] = heads[heads[shortest]];
  }
}
