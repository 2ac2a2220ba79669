import { withTypedWords } from './changed-words';
import { readTyped } from './correcting';
import { IN_PROGRESS, markInProgress, storeTypedText } from './editing';
import { joinSentences, type Layout, splitSentence } from './resegmenting';
import type { SentenceRecord } from './schema';
import { textOf } from './status';

/** A sentence's TextTree without blank lines, since those separate sentences. */
const blockOf = (sentence: SentenceRecord) =>
  textOf(sentence)
    .replace(/\n\s*(?=\n)/g, '')
    .trimEnd();

/** A document as one `.tt` text. The numbers tell which sentence a TextTree is, wherever it is moved. */
export const wholeText = (sentences: readonly SentenceRecord[]): string =>
  sentences.map((sentence, index) => `# id = ${index + 1}\n${blockOf(sentence)}\n`).join('\n');

interface Block {
  /** The sentence's number in the text. A sentence that was added has none. */
  number?: number;
  text: string;
  comments: string[];
}

function readBlocks(text: string): Block[] {
  const blocks = text.split(/\n\s*\n|\n(?=#\s*id\s*=)/).filter((block) => block.trim());
  return blocks.map((block) => {
    const lines = block.split('\n').filter((line) => line.trim());
    const id = /^#\s*id\s*=\s*(\S+)/m.exec(block)?.[1];
    const own = lines.filter((line) => !/^\s*#/.test(line));
    return {
      number: id === undefined ? undefined : Number(id),
      text: own.join('\n').trimEnd(),
      comments: lines.filter((line) => /^\s*#(?!\s*id\s*=)/.test(line)),
    };
  });
}

export interface WholeTextEdit {
  before: SentenceRecord[];
  after: SentenceRecord[];
  /** Says what was done. */
  summary: string;
}

interface WholeTextContext extends Layout {
  document: string;
  newId(): string;
}

/** Room for a sentence that goes between two others. */
const ORDER_STEP = 2 ** -20;

const lettersIn = (tokens: readonly string[] = []) => tokens.join('');

/** Carries the edits of the whole text over to the sentences. Those that are split or joined keep their trees. */
export function applyWholeText(sentences: SentenceRecord[], text: string, context: WholeTextContext): WholeTextEdit {
  const { document, directives, newId } = context;
  const blocks = readBlocks(text);
  const named = new Set(blocks.map(({ number }) => number));
  const unused = new Map(sentences.map((sentence, index) => [index + 1, sentence]));
  const takenIds = new Set(sentences.map(({ metadata }) => metadata?.id));
  const before: SentenceRecord[] = [];
  const after: SentenceRecord[] = [];
  const notices = new Set<string>();
  let order = (sentences[0]?.order ?? 0) - 1;
  let added = 0;
  /** What is left of a sentence whose first words made the block before. */
  let rest: SentenceRecord | undefined;

  /** Joins the sentences that follow and have lost their numbers, as far as the text has their words. */
  function joinFollowers(sentence: SentenceRecord, number: number, letters: string): SentenceRecord {
    const follower = named.has(number + 1) ? undefined : unused.get(number + 1);
    if (!follower || letters.length <= lettersIn(sentence.shown?.tokens).length) return sentence;
    const joined = joinSentences(sentence, follower, context);
    if (!joined.sentences) return sentence;
    if (joined.notice) notices.add(joined.notice);
    return joinFollowers(markInProgress(joined.sentences[0]), number + 1, letters);
  }

  /** The part of a sentence that has just these letters, and the rest of it. */
  function splitAtLetters(sentence: SentenceRecord, letters: string): SentenceRecord[] {
    const tokens = sentence.shown?.tokens ?? [];
    const position = tokens.findIndex((_, at) => lettersIn(tokens.slice(0, at)) === letters);
    const split = splitSentence(sentence, position, context, takenIds);
    if (!split.sentences) return [sentence];
    if (split.notice) notices.add(split.notice);
    takenIds.add(split.sentences[1].metadata?.id);
    return split.sentences.map(markInProgress);
  }

  function applyBlock(given: SentenceRecord, block: Block, next?: Block): SentenceRecord {
    if (!given.shown?.tokens.length) return withTypedWords(given, block.text, directives);
    let sentence = given;
    const { mismatch, textTree } = readTyped(sentence, block.text);
    const letters = lettersIn(textTree.tokens);
    if (mismatch && block.number) sentence = joinFollowers(sentence, block.number, letters);
    if (mismatch && next && next.number === undefined) [sentence, rest] = splitAtLetters(sentence, letters);
    if (block.text === blockOf(sentence)) return sentence;
    return { ...sentence, review: { ...sentence.review, ...storeTypedText(sentence, block.text) } };
  }

  for (const [at, block] of blocks.entries()) {
    const old = unused.get(block.number ?? 0);
    if (!block.text && (!old || old.shown?.text)) continue;
    const part = block.number === undefined ? rest : undefined;
    rest = undefined;
    unused.delete(block.number ?? 0);
    order = old && old.order > order ? old.order : order + ORDER_STEP;
    const isSame = old && block.text === blockOf(old);
    if (isSame && order === old.order && block.comments.length === 0) continue;
    if (old) before.push(old);
    else added++;
    const source = old ?? part ?? { document, text: '', review: IN_PROGRESS, comments: undefined };
    const comments = block.comments.length > 0 ? [...(source.comments ?? []), ...block.comments] : source.comments;
    const placed = { ...source, id: old?.id ?? `${document}.${newId()}`, order, comments };
    after.push(isSame ? placed : applyBlock(placed, block, blocks[at + 1]));
  }

  const reworded = after.filter(({ review }) => review.fault === 'words').length;
  if (reworded > 0) notices.add(`The words of ${reworded} were changed: mend them, or keep the changed words.`);
  const counts = `Sentences: ${before.length} changed, ${added} added, ${unused.size} removed.`;
  return { before: before.concat([...unused.values()]), after, summary: [counts, ...notices].join(' ') };
}
