/**
 * CoNLL-U from a short notation. Sentences are the arguments, and a word is `form/head/relation`, then optionally
 * `/UPOS/features/lemma/enhanced edges`. `au=2` is a multiword token of the next two words.
 */
export function conllu(...sentences: string[]): string {
  return sentences.map((sentence) => `${rowsOf(sentence).join('\n')}\n\n`).join('');
}

function rowsOf(sentence: string): string[] {
  let id = 0;
  return sentence.split(' ').map((word) => {
    const [, surface, size] = /^([^/]+)=(\d)$/.exec(word) ?? [];
    if (surface) return [`${id + 1}-${id + Number(size)}`, surface, ...'________'].join('\t');
    const [form, head, relation, upos = 'X', features = '_', lemma = '_', edges = '_'] = word.split('/');
    return [++id, form, lemma, upos, '_', features, head, relation, edges, '_'].join('\t');
  });
}
