import type { SentenceRecord } from '../../../core/review/schema';
import { readTextTree } from '../../../core/texttree';
import { newId } from '../database';
import { takeStep } from './history';
import { withOwnWords } from './resegmenting';
import { sentencesOf } from './store';

/** A document as one `.tt` text. The numbers tell which sentence a TextTree is, wherever it is moved. */
export const wholeText = (sentences: readonly SentenceRecord[]): string =>
  sentences
    .map(
      ({ review, shown }, index) =>
        `# id = ${index + 1}\n${(review.correction ?? shown?.text ?? '').replace(/\n\s*(?=\n)/g, '').trimEnd()}\n`,
    )
    .join('\n');

/** Carries the edits of the whole text over to the sentences, as one step, and says what they were. */
export function applyWholeText(document: string, text: string): string {
  const sentences = sentencesOf(document);
  const unused = new Map(sentences.map((sentence, index) => [String(index + 1), sentence]));
  const step = { before: [] as SentenceRecord[], after: [] as SentenceRecord[] };
  let order = (sentences[0]?.order ?? 0) - 1;
  let added = 0;
  let reworded = 0;
  const blocks = text.split(/\n\s*\n|\n(?=#\s*id\s*=)/).filter((block) => block.trim());
  const numbers = blocks.map((block) => /^#\s*id\s*=\s*(\S+)/m.exec(block)?.[1] ?? '');
  const kept = new Set(numbers);
  for (const [at, block] of blocks.entries()) {
    const number = numbers[at];
    const lines = block.split('\n').filter((line) => line.trim());
    const typed = lines
      .filter((line) => !/^\s*#/.test(line))
      .join('\n')
      .trimEnd();
    const notes = lines.filter((line) => /^\s*#(?!\s*id\s*=)/.test(line));
    const old = unused.get(number);
    if (!typed && (!old || old.shown?.text)) continue;
    unused.delete(number);
    order = old && old.order > order ? old.order : order + 2 ** -20;
    const isSame = old && typed === wholeText([old]).replace(/^.*\n/, '').trimEnd();
    if (isSame && order === old.order && notes.length === 0) continue;
    const base: SentenceRecord = old ?? {
      id: `${document}.${newId()}`,
      document,
      order,
      text: '',
      review: { status: 'corrected' },
    };
    const placed = {
      ...base,
      order,
      comments: notes.length > 0 ? [...(base.comments ?? []), ...notes] : base.comments,
    };
    const { textTree, mismatch } = readTextTree(typed, base.shown?.tokens ?? []);
    if (old) step.before.push(old);
    else added++;
    // Words move where sentences are split or joined. Any other change of words may be a slip, and keeps the parse.
    const had = base.shown?.tokens.length ?? 0;
    const follower = String(Number(number) + 1);
    const isRecut = textTree.tokens.length < had ? numbers[at + 1] === '' : unused.has(follower) && !kept.has(follower);
    if (isSame) step.after.push(placed);
    else if (mismatch && (had === 0 || isRecut)) step.after.push(withOwnWords(placed, typed, textTree.tokens));
    else {
      if (mismatch) reworded++;
      step.after.push({ ...placed, review: { ...placed.review, status: 'corrected', correction: typed } });
    }
  }
  const changed = step.before.length;
  step.before = step.before.concat([...unused.values()]);
  if (step.before.length + added > 0) takeStep(document, step);
  const warning = reworded > 0 ? ` The words of ${reworded} were changed: mend them, or keep the changed words.` : '';
  return `Sentences: ${changed} changed, ${added} added, ${unused.size} removed.${warning}`;
}
