import type { SourceFile } from '../text';
import { PLAIN_PENN } from '../treebank';
import { readSentences } from './importing';
import type { SentenceDraft } from './schema';

/** The dialect that the sentences were read in, if they came in brackets. */
export function dialectOfDrafts(sentences: readonly SentenceDraft[]): string | undefined {
  const written = sentences.find((sentence) => sentence.written)?.written;
  return written?.format === 'ptb' ? (written.dialect ?? PLAIN_PENN) : undefined;
}

const keyOf = ({ line, written }: SentenceDraft) => `${line} ${written?.text}`;

/** The text that the sentences came from. The parts of a split sentence each have the text of the whole. */
function sourceOf(sentences: readonly SentenceDraft[]): string {
  const continues = (at: number) =>
    at > 0 &&
    at < sentences.length &&
    keyOf(sentences[at]) === keyOf(sentences[at - 1]) &&
    sentences[at - 1].written?.after.includes('\n');
  const texts = sentences.map(({ written }, at) => {
    if (!written) return '';
    const start = continues(at) ? '' : written.before + written.text;
    const end = continues(at + 1) ? '' : written.after;
    return start + end;
  });
  return texts.join('');
}

/** Whether a person has put any work into a sentence. Time spent on it does not count. */
function hasWork({ review: { status, ms: _, ...work }, tokens, gold }: SentenceDraft): boolean {
  const isGiven = (value: unknown) => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  return status !== 'unreviewed' || [tokens, gold, ...Object.values(work)].some(isGiven);
}

/**
 * Reads a document's file again, in another dialect. A sentence whose tree stays the same keeps its review.
 * `stranded` counts the reviews that fit no new sentence.
 */
export function readInDialect(name: string, old: readonly SentenceDraft[], dialect: string, directives?: SourceFile) {
  const reading = readSentences({ name, text: sourceOf(old), dialect }, { directives });
  const analysisOf = ({ written, parse }: SentenceDraft) => `${written?.text} ${parse?.tree}`;
  const waiting = new Map<string, SentenceDraft[]>();
  for (const sentence of old.toReversed()) {
    const key = analysisOf(sentence);
    if (!waiting.has(key)) waiting.set(key, []);
    waiting.get(key)?.push(sentence);
  }
  const sentences = reading.sentences.map((sentence): SentenceDraft => {
    const same = waiting.get(analysisOf(sentence))?.pop();
    if (!same || !hasWork(same)) return sentence;
    const { text, review, shown, tokens, gold } = same;
    return { ...sentence, text, review, shown, tokens, gold };
  });
  return { ...reading, sentences, stranded: [...waiting.values()].flat().filter(hasWork).length };
}
