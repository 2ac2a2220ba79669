import { type DependencySentence, type Token, universalRelation } from '../../treebank';
import { CueCounts, rankOutcomes } from '../tree-editing/tally';
import { dependantsOf, TOKEN_COLUMNS, type TokenColumn } from './rows';

const tagOf = (token: Token | undefined) => (token ? (token.upos ?? token.xpos ?? '_') : 'none');

const MARKERS = ['case', 'mark', 'cc'];
/** The place among the relation cues of the one that has both tags and the word's markers. */
const MARKER_CUE = 2;

/** The cues to the relation that the word would have under this head. */
function relationCues(sentence: DependencySentence, word: number, head: number | undefined): string[] {
  const { tokens, analysis } = sentence;
  const tags = `${tagOf(tokens[word])} ${tagOf(tokens[head ?? -1])}`;
  const below = dependantsOf(sentence, word).map((at) => universalRelation(analysis.arcs[at].label));
  return [
    tags,
    `${tags} ${head !== undefined && head < word}`,
    `${tags} ${MARKERS.filter((marker) => below.includes(marker))}`,
    `${tags} ${/\bCase=\w+/.exec(tokens[word].morphology ?? '')}`,
    tokens[word].form.toLowerCase(),
  ];
}

/** The values of one column, counted overall and by what came with them. */
class ValueCounts {
  private readonly counts = new Map<string, Map<string, number>>();

  add(value: string, contexts: string[], weight: number): void {
    for (const context of [...contexts, '']) {
      const counts = this.counts.get(context) ?? new Map<string, number>();
      const count = (counts.get(value) ?? 0) + weight;
      if (count > 0) counts.set(value, count);
      else counts.delete(value);
      this.counts.set(context, counts);
    }
  }

  has(value: string, context = ''): boolean {
    return this.counts.get(context)?.has(value) ?? false;
  }

  /** The values seen in these contexts, in the order of the contexts and then by frequency. */
  rank(contexts: string[]): string[] {
    return [...new Set(contexts.flatMap((context) => rankOutcomes(this.counts.get(context) ?? [])))];
  }
}

const contextsOf = (token: Token) => [`form ${token.form.toLowerCase()}`, `tag ${token.upos}`];

/** The relations, lemmas, tags and features that a document has, and where it has them. */
export class ArcInventory {
  private readonly tally = new CueCounts();
  private readonly values = {
    relation: new ValueCounts(),
    lemma: new ValueCounts(),
    upos: new ValueCounts(),
    xpos: new ValueCounts(),
    morphology: new ValueCounts(),
    feature: new ValueCounts(),
  };

  /** Counts a sentence, or forgets it if the weight is -1. Guessed relations are not counted. */
  learn(sentence: DependencySentence, weight: 1 | -1 = 1): void {
    for (const { head, dependent, label, provenance } of sentence.analysis.arcs) {
      if (provenance === 'guessed') continue;
      const cues = relationCues(sentence, dependent, head);
      this.tally.add(label, cues, weight);
      this.values.relation.add(label, [cues[MARKER_CUE], head === undefined ? 'root' : 'word'], weight);
    }
    for (const token of sentence.tokens) {
      const contexts = contextsOf(token);
      for (const column of TOKEN_COLUMNS) if (token[column]) this.values[column].add(token[column], contexts, weight);
      for (const feature of token.morphology?.split('|') ?? []) this.values.feature.add(feature, contexts, weight);
    }
  }

  has(column: TokenColumn | 'relation' | 'feature', value: string): boolean {
    return this.values[column].has(value);
  }

  /** The relations that the word might have to that head, the likeliest first. */
  relationsFor(sentence: DependencySentence, word: number, head: number | undefined): string[] {
    const ranked = rankOutcomes(this.tally.scores(relationCues(sentence, word, head)));
    return ranked.filter((label) => this.values.relation.has(label, head === undefined ? 'root' : 'word'));
  }

  /** Whether the document has this relation between two words with these tags and markers. */
  allows(sentence: DependencySentence, word: number, head: number | undefined, label: string): boolean {
    return this.values.relation.has(label, relationCues(sentence, word, head)[MARKER_CUE]);
  }

  /** The values that a token might have: first those seen with its form, and then those seen with its tag. */
  valuesFor(column: TokenColumn | 'feature', token: Token): string[] {
    const [form, tag] = contextsOf(token);
    if (column === 'morphology') return this.values[column].rank([form]);
    return this.values[column].rank(column === 'lemma' ? [form, tag] : [form, tag, '']);
  }
}
