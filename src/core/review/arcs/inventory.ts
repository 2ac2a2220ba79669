import { type DependencySentence, type Token, universalRelation } from '../../treebank';
import { Tally } from '../tree-editing/tally';
import { dependantsOf, TOKEN_COLUMNS, type TokenColumn } from './rows';

const tagOf = (token: Token | undefined) => (token ? (token.upos ?? token.xpos ?? '_') : 'none');

const MARKERS = ['case', 'mark', 'cc'];

/** What speaks for one relation or another, were `head` the word's head. */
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

const likeliestFirst = (scores: Iterable<[string, number]>) =>
  [...scores].sort((a, b) => b[1] - a[1]).map(([text]) => text);

/** The values of one column, counted overall and by what came with them. */
class Values {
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

  /** Those of the first context come first, and the commonest first among them. */
  ranked(contexts: string[]): string[] {
    return [...new Set(contexts.flatMap((context) => likeliestFirst(this.counts.get(context) ?? [])))];
  }
}

const contextsOf = (token: Token) => [`form ${token.form.toLowerCase()}`, `tag ${token.upos}`];

/** The relations, lemmas, tags and features that a document has, and where it has them. */
export class ArcInventory {
  private readonly tally = new Tally();
  private readonly values = {
    relation: new Values(),
    lemma: new Values(),
    upos: new Values(),
    xpos: new Values(),
    morphology: new Values(),
    feature: new Values(),
  };

  /** A weight of -1 forgets the sentence. A guess is no evidence. */
  learn(sentence: DependencySentence, weight: 1 | -1 = 1): void {
    for (const { head, dependent, label, provenance } of sentence.analysis.arcs) {
      if (provenance === 'guessed') continue;
      const cues = relationCues(sentence, dependent, head);
      this.tally.add(label, cues, weight);
      this.values.relation.add(label, [cues[2], head === undefined ? 'root' : 'word'], weight);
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
    const ranked = likeliestFirst(this.tally.scores(relationCues(sentence, word, head)));
    return ranked.filter((label) => this.values.relation.has(label, head === undefined ? 'root' : 'word'));
  }

  /** Whether the document has this relation between two words with these tags and markers. */
  allows(sentence: DependencySentence, word: number, head: number | undefined, label: string): boolean {
    return this.values.relation.has(label, relationCues(sentence, word, head)[2]);
  }

  /** Those of the same form come first, and then those of the same tag. */
  valuesFor(column: TokenColumn | 'feature', token: Token): string[] {
    const [form, tag] = contextsOf(token);
    if (column === 'morphology') return this.values[column].ranked([form]);
    return this.values[column].ranked(column === 'lemma' ? [form, tag] : [form, tag, '']);
  }
}
