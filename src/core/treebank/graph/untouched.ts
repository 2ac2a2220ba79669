import { withPlainSpaces } from '../../text';
import { contentOf } from '../content';
import type { Sentence, Written } from '../sentence';
import { Fault, orFault } from './fault';

/** Whether the text that it came from still says what the sentence holds. That of a broken sentence always does. */
export function isUntouched(sentence: Sentence, { text }: Written, read: (text: string) => Sentence): boolean {
  const original = orFault(() => read(withPlainSpaces(text)));
  if (original instanceof Fault) return !sentence.analysis;
  const hasSameId = sentence.id === undefined || original.id === undefined || sentence.id === original.id;
  return hasSameId && contentOf(original) === contentOf(sentence);
}

/** An edited text in the place of the old one. The last of a file may have had no line break after it. */
export const inPlace = (text: string, written: Written | undefined): string =>
  (written?.before ?? '') + text + (written?.after || '\n');
