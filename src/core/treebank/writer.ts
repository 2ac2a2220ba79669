import { isContinuous, type Tree } from '../tree';
import { sentenceOfTree } from './analysis';
import { contentOf } from './content';
import { DISCBRACKET } from './discbracket';
import type { WriteOptions } from './format';
import { formatWithId, PENN } from './formats';
import { writePennFile } from './penn-write';
import { readTreebank } from './reader';
import type { Sentence } from './sentence';

/** The sentence with the text around it, so that the results for a treebank's sentences, joined, are a file. */
export function writeSentence(sentence: Sentence, formatId: string, options: WriteOptions = {}): string {
  const format = formatWithId(formatId);
  if (format.write) return format.write(sentence, options);
  const { written } = sentence;
  if (written?.format !== formatId) {
    options.losses?.add('sentences from another format');
    return '';
  }
  const [original] = readTreebank({ name: '', text: written.text }, { format: formatId }).sentences;
  if (original && contentOf(original) === contentOf(sentence)) return written.before + written.text + written.after;
  options.losses?.add('corrections to sentences');
  // The parts of a sentence that was split share its text, which only the first of them writes.
  const isLaterPart = original && !startsAlike(sentence, original) && sentence.tokens.length < original.tokens.length;
  const text = isLaterPart && written.before === '' ? '' : written.text;
  return written.before + text + (written.after || '\n\n');
}

const startsAlike = (a: Sentence, b: Sentence) => a.tokens[0]?.form === b.tokens[0]?.form;

/** A tree a line: in Penn brackets or, if any branches cross, in discbracket. A failed parse keeps its place. */
export function writeTreeLines(trees: readonly (Tree | undefined)[]): { extension: string; text: string } {
  if (trees.every((tree) => !tree || isContinuous(tree)))
    return { extension: PENN.extension, text: writePennFile(trees) };
  const lines = trees.map((tree) => writeSentence(sentenceOfTree(tree), DISCBRACKET.id));
  return { extension: DISCBRACKET.extension, text: lines.join('') };
}
