import { alignTokens } from '../core/review/rewording';
import type { Tree } from '../core/tree';
import * as treebank from '../core/treebank';
import type { Word } from './types.js';

export function wordsOfView(tree: Tree | undefined): Word[] | undefined {
  const sentence = treebank.dependenciesIn(tree);
  return sentence?.tokens.map(({ form, lemma, upos, xpos, morphology }, at) => {
    const { head = -1, label } = sentence.analysis.arcs[at];
    return { form, lemma, upos, xpos, features: morphology, head: head + 1, relation: label };
  });
}

/**
 * Builds the tree that shows these words. What they omit, such as multiword tokens and enhanced edges, is taken from
 * `before`.
 */
export function viewOfWords(words: readonly Word[], before: Tree | undefined): Tree {
  const stray = words.findIndex(({ head }) => !Number.isInteger(head) || head < 0);
  const unrooted = stray >= 0 ? stray : treebank.unrootedWord(words.map(({ head }) => head - 1));
  if (unrooted >= 0)
    throw new RangeError(`expected heads that lead to the root, but that of word ${unrooted + 1} does not`);

  const forms = words.map(({ form }) => form);
  const read = treebank.dependenciesIn(before);
  const arcs = words.map(({ head, relation }, dependent) => ({
    dependent,
    head: head === 0 ? undefined : head - 1,
    label: relation,
  }));
  let sentence: treebank.DependencySentence = read ?? { tokens: [], analysis: { kind: 'dependencies', arcs } };
  const oldForms = read?.tokens.map(({ form }) => form);
  if (oldForms && oldForms.join('\n') !== forms.join('\n'))
    sentence = treebank.retokeniseDependencies(sentence, alignTokens(oldForms, forms));
  for (const arc of arcs) {
    const old = sentence.analysis.arcs[arc.dependent];
    if (old.head !== arc.head || old.label !== arc.label) sentence = treebank.withArc(sentence, arc);
  }
  const tokens = words.map(({ form, lemma, upos, xpos, features }, at) => ({
    ...sentence.tokens[at],
    form,
    lemma,
    upos,
    xpos,
    morphology: features,
  }));
  return treebank.viewOfDependencies({ ...sentence, tokens });
}
