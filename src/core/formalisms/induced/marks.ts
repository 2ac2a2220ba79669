import { sum } from 'd3';
import { isPunctuation } from '../../tree';
import { type ParsingGrammar, sumOf, type TaggedWord } from './latent';

/** A mark is typical of a tag if this share of its probability lies with that tag. */
const TYPICAL_SHARE = 0.9;
/** A mark is as good as unseen if the typical one is this many times as common. */
const FAR_COMMONER = 10;

/** For each tag that is spelled like a mark which the treebank hardly has, such as Penn's ``: the mark that it does have. */
export function typicalMarks({ symbols, words }: ParsingGrammar): Map<string, string> {
  const typical = new Map<string, { word: string; probability: number }>();
  const probabilityOf = ({ weights }: TaggedWord) => sumOf(weights) / weights.length;
  for (const word of [...words.keys()].filter(isPunctuation)) {
    const tagged = words.get(word) ?? [];
    const total = sum(tagged, probabilityOf);
    for (const each of tagged) {
      const tag = symbols[each.tag];
      const probability = probabilityOf(each);
      const isTypical = isPunctuation(tag) && probability > TYPICAL_SHARE * total;
      if (isTypical && probability > (typical.get(tag)?.probability ?? 0)) typical.set(tag, { word, probability });
    }
  }
  const ownProbability = (tag: string) =>
    sum(words.get(tag) ?? [], (each) => (symbols[each.tag] === tag ? probabilityOf(each) : 0));
  const unseen = [...typical].filter(([tag, { probability }]) => probability > FAR_COMMONER * ownProbability(tag));
  return new Map(unseen.map(([tag, { word }]) => [tag, word]));
}
