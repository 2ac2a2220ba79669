import type { Place } from '../../../core/review/consistency/corpus';
import { currentTree } from '../../../core/review/correcting';
import { abridge } from '../../../core/review/disputes/excerpt';
import { wordsOf } from '../../../core/tree';
import type { SentenceRecord } from '../../project/documents';
import { Concordance } from '../teams/Excerpt';

const CONTEXT = 6;

/** Each sentence's index, by its id. */
export const indicesOf = (sentences: readonly SentenceRecord[]) => new Map(sentences.map(({ id }, at) => [id, at]));

/** A place as a line: its sentence's number, and its words in their context. */
export function PlaceLine({ place, sentence, index }: { place: Place; sentence: SentenceRecord; index: number }) {
  const { start, end } = place;
  // In a long document, most sentences wait a while for their TextTrees.
  const tree = sentence.shown ? undefined : currentTree(sentence);
  const tokens = sentence.shown?.tokens ?? (tree ? wordsOf(tree) : []);
  return (
    <>
      <span className="place-number">{index + 1}</span>
      <Concordance
        before={[...(start > CONTEXT ? ['…'] : []), ...tokens.slice(Math.max(0, start - CONTEXT), start)]}
        words={[abridge(tokens.slice(start, end))]}
        after={[...tokens.slice(end, end + CONTEXT), ...(end + CONTEXT < tokens.length ? ['…'] : [])]}
      />
    </>
  );
}
