import { groupBy } from '../../collections';
import { readTextTree } from '../../texttree';
import { isPunctuation } from '../../tree';
import type { Dependency, DependencySentence } from '../../treebank';
import { chainOf } from './rows';

/**
 * The arc of the head word of each line of a TextTree, by line number from 0. The map is empty if the text has other
 * words.
 */
export function arcsByLine(sentence: DependencySentence, text: string): Map<number, Dependency> {
  const forms = sentence.tokens.map(({ form }) => form);
  const { places, mismatch } = readTextTree(text, forms);
  const arcs = new Map<number, Dependency>();
  if (mismatch || places.length !== forms.length) return arcs;
  // Punctuation may hang higher than the words that it stands with.
  const rankOf = (word: number) => chainOf(sentence, word).length + (isPunctuation(forms[word]) ? forms.length : 0);
  for (const [line, words] of groupBy([...forms.keys()], (word) => places[word].line - 1)) {
    const head = words.reduce((best, word) => (rankOf(word) < rankOf(best) ? word : best));
    arcs.set(line, sentence.analysis.arcs[head]);
  }
  return arcs;
}
