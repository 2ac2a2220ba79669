import type { Tree } from '../../tree';
import {
  type DependencySentence,
  dependenciesIn,
  roleOf,
  UNIVERSAL_RELATIONS,
  universalRelation,
  wordClassOf,
} from '../../treebank';

/** What is known of a word when its head or its relation is guessed. */
export interface Word {
  position: number;
  form: string;
  tag: string;
  /** A universal tag. */
  wordClass: string;
  /** The universal relation that corresponds to the word's present relation. */
  role: string;
}

export const wordsIn = ({ tokens, analysis }: DependencySentence): Word[] =>
  tokens.map((token, position) => ({
    position,
    form: token.form.toLowerCase(),
    tag: token.upos ?? token.xpos ?? '',
    wordClass: wordClassOf(token),
    role: roleOf(analysis.arcs[position].label),
  }));

const FUNCTION_CLASSES = ['ADP', 'AUX', 'CCONJ', 'DET', 'PART', 'SCONJ', 'PUNCT'];

/** A word whose relation is to be guessed, with the role of any function word that introduces it. */
export interface Attachment {
  word: Word;
  head: Word;
  marker: string;
}

/** For each word: `case` or `mark` if it has such a dependant. */
export function markersOf(words: readonly Word[], heads: readonly (number | undefined)[]): string[] {
  const markers = words.map(() => '');
  for (const { position, role } of words) {
    const head = heads[position] ?? -1;
    if (head >= 0 && (role === 'case' || role === 'mark')) markers[head] = role;
  }
  return markers;
}

const sideOf = (word: Word, head: Word) => (word.position < head.position ? 'before' : 'after');

/** The contexts that predict a relation, from the most general to the most specific. */
function relationContexts({ word, head, marker }: Attachment): string[] {
  const tags = `relation ${word.tag} ${marker} ${head.tag}`;
  const sided = `${tags} ${sideOf(word, head)}`;
  return [`relation ${word.tag} ${marker}`, tags, sided, `${sided} ${word.form}`];
}

const headContexts = ({ tag, role }: Word) => [`head ${tag}`, `head ${tag} ${role}`];

const NOMINALS = ['NOUN', 'PROPN', 'PRON', 'NUM'];
const CLASS_RELATIONS: Record<string, string | undefined> = {
  ADP: 'case',
  ADV: 'advmod',
  AUX: 'aux',
  CCONJ: 'cc',
  DET: 'det',
  INTJ: 'discourse',
  PART: 'advmod',
  PUNCT: 'punct',
  SCONJ: 'mark',
};

/** The relation that UD's guidelines suggest, which is used where the document gives no evidence. */
function defaultRelation({ word, head, marker }: Attachment): string {
  const isNominalHead = NOMINALS.includes(head.wordClass);
  const isBefore = word.position < head.position;
  const { wordClass } = word;
  if (wordClass === 'AUX' && head.wordClass !== 'VERB') return 'cop';
  if (wordClass === 'VERB') {
    if (isNominalHead) return 'acl';
    return marker ? 'advcl' : 'ccomp';
  }
  if (wordClass === 'ADJ') return isNominalHead ? 'amod' : 'xcomp';
  if (!NOMINALS.includes(wordClass)) return CLASS_RELATIONS[wordClass] ?? 'dep';
  if (isNominalHead) return wordClass === 'NUM' && !marker ? 'nummod' : 'nmod';
  if (marker) return 'obl';
  return isBefore ? 'nsubj' : 'obj';
}

/**
 * Witten-Bell smoothing: the weight that is reserved for unseen outcomes, for each distinct outcome that a context has
 * had.
 */
const SMOOTHING = 2;
const UNSEEN_HEAD = 0.03;
/** These three costs are in units of log probability. */
const FUNCTION_HEAD_COST = 4;
const MODIFIER_HEAD_COST = 1;
const DISTANCE_COST = 0.7;
/** The factor by which a word's present relation is favoured. */
const PRESENT_RELATION_WEIGHT = 4;

/** These relations follow from a layout, and are never guessed from tags. */
const STRUCTURAL_ROLES = ['root', 'conj', 'flat', 'fixed', 'goeswith', 'parataxis'];

/** Statistics of the heads and relations that a document gives its words. */
export class AttachmentModel {
  private readonly counts = new Map<string, Map<string, number>>();
  private arcs = 0;
  private universalArcs = 0;

  constructor(trees: Iterable<Tree> = []) {
    for (const tree of trees) {
      const sentence = dependenciesIn(tree);
      if (sentence) this.learn(sentence);
    }
  }

  /** Whether function words depend on content words, as in UD. */
  get isUniversal(): boolean {
    return this.universalArcs >= 0.9 * this.arcs;
  }

  /** How unlikely it is that the word depends on this head. */
  costOfArc(word: Word, head: Word): number {
    const probability = this.probability(headContexts(word), `${head.tag} ${sideOf(word, head)}`, UNSEEN_HEAD);
    const distance = Math.abs(word.position - head.position);
    return -Math.log(probability) + DISTANCE_COST * Math.log(distance) + this.costOfBeingHead(head);
  }

  costOfBeingHead({ wordClass }: Word): number {
    if (wordClass === 'ADJ' || wordClass === 'ADV') return MODIFIER_HEAD_COST;
    return this.isUniversal && FUNCTION_CLASSES.includes(wordClass) ? FUNCTION_HEAD_COST : 0;
  }

  /** The relations that a word may have under its new head, the likeliest first. */
  relationsFor(attachment: Attachment, present: string): string[] {
    const contexts = relationContexts(attachment);
    const fallback = this.isUniversal ? defaultRelation(attachment) : present;
    const labels = new Set([fallback, ...(this.counts.get(contexts[0])?.keys() ?? [])]);
    const scored = [...labels]
      .filter((label) => !STRUCTURAL_ROLES.includes(roleOf(label)))
      .map((label) => {
        const probability = this.probability(contexts, label, label === fallback ? 1 : 0);
        return { label, score: label === present ? probability * PRESENT_RELATION_WEIGHT : probability };
      });
    return scored.length > 0 ? scored.sort((a, b) => b.score - a.score).map(({ label }) => label) : ['dep'];
  }

  /** The document's commonest relation with this role. */
  relationInRole(role: string): string {
    const [commonest] = [...(this.counts.get(`role ${role}`) ?? [])].sort((a, b) => b[1] - a[1]);
    return commonest?.[0] ?? role;
  }

  private learn(sentence: DependencySentence): void {
    const { arcs } = sentence.analysis;
    const words = wordsIn(sentence);
    const heads = arcs.map(({ head }) => head);
    const markers = markersOf(words, heads);
    for (const { head, dependent, label, provenance } of arcs) {
      if (provenance === 'guessed') continue;
      const word = words[dependent];
      this.arcs++;
      if (head === undefined || UNIVERSAL_RELATIONS.has(universalRelation(label))) this.universalArcs++;
      this.add([`role ${head === undefined ? 'root' : word.role}`], label);
      if (head === undefined) continue;
      this.add(headContexts(word), `${words[head].tag} ${sideOf(word, words[head])}`);
      if (!STRUCTURAL_ROLES.includes(word.role))
        this.add(relationContexts({ word, head: words[head], marker: markers[dependent] }), label);
    }
  }

  private add(contexts: string[], outcome: string): void {
    for (const context of contexts) {
      const outcomes = this.counts.get(context) ?? new Map<string, number>();
      this.counts.set(context, outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1));
    }
  }

  private probability(contexts: string[], outcome: string, prior: number): number {
    let probability = prior;
    for (const context of contexts) {
      const outcomes = this.counts.get(context);
      if (!outcomes) continue;
      let total = 0;
      for (const count of outcomes.values()) total += count;
      const reserve = SMOOTHING * outcomes.size;
      probability = ((outcomes.get(outcome) ?? 0) + reserve * probability) / (total + reserve);
    }
    return probability;
  }
}
