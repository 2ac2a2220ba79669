import { withPlainSpaces } from '../../text';
import { contentOf } from '../content';
import type { Sentence, Written } from '../sentence';
import { catchFault, Fault } from './fault';

/** The very objects that a reader gave out. Since a sentence is never changed in place, these need no second reading. */
export const untouchedSentences = new WeakSet<Sentence>();

/** Whether the text that it came from still says what the sentence holds. That of a broken sentence always does. */
export function isUntouched(sentence: Sentence, { text }: Written, read: (text: string) => Sentence): boolean {
  if (untouchedSentences.has(sentence)) return true;
  const original = catchFault(() => read(withPlainSpaces(text)));
  if (original instanceof Fault) return !sentence.analysis;
  const hasSameId = sentence.id === undefined || original.id === undefined || sentence.id === original.id;
  return hasSameId && contentOf(original) === contentOf(sentence);
}

/** An edited text in the place of the old one. A sentence from elsewhere gets a line of its own. */
export const replaceWrittenText = (text: string, written: Written | undefined): string =>
  written ? written.before + text + written.after : `${text}\n`;
