import { isLeaf, nodesOf } from '../tree';
import type { WriteOptions } from './format';
import { formatWithId } from './formats';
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

/** The same text for the same tokens and analysis, whoever made them and in whatever order their fields were set. */
function contentOf({ tokens, analysis }: Sentence): string {
  const nodes = analysis?.kind === 'phrases' ? nodesOf(analysis.tree) : undefined;
  const flat = nodes?.map((node) => (isLeaf(node) ? node : { ...node, children: node.children.length }));
  return JSON.stringify([tokens, flat ?? analysis], (key, value: unknown) => {
    if (key === 'provenance') return undefined;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
