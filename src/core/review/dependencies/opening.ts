import { groupBy } from '../../collections';
import {
  blockAt,
  type Directives,
  type Restructured,
  readTextTree,
  type TextTree,
  withPunctuation,
  writeTextTree,
} from '../../texttree';
import { positionsIn, type Span } from '../../tree';
import type { DependencySentence } from '../../treebank';
import { AttachmentModel } from './habits';
import { marksIn } from './punctuation';
import { headsOf, liftHeads, reshapeDependencies } from './reshape';

/**
 * The TextTree with a line opened into a word a line. What follows its head is indented beneath it, and what precedes its
 * head is aligned with it in braces. No head changes: where the line alone cannot show that, the lines round it open too.
 */
export function openLine(
  textTree: TextTree,
  index: number,
  sentence: DependencySentence,
  directives: Directives,
): Restructured {
  const { tokens, lines } = textTree;
  const line = lines[index];
  const isMark = marksIn(sentence);
  if (tokens.length !== isMark.length)
    return 'The words were changed by typing. Undo that, or keep the changed words, first.';
  if (positionsIn(line).filter((at) => !isMark[at]).length < 2) return 'This line has only one word.';

  const blocks = lines.slice(0, index + 1).map((_, at) => blockAt(textTree, at));
  const spans = [line, ...blocks.filter(({ end }) => end >= line.end).reverse(), { start: 0, end: tokens.length }];
  const context = { directives, habits: new AttachmentModel() };
  for (const span of spans) {
    const opened = openSpan(textTree, span, sentence);
    const again = opened && readTextTree(writeTextTree(opened), tokens).textTree;
    if (again && reshapeDependencies(sentence, again, context) === sentence)
      return { ...again, spacing: textTree.spacing };
  }
  return 'This line cannot be opened without changing a head. Draw the arc instead.';
}

/** Lays out the words of a span one to a line. Returns undefined if several of them have heads outside it. */
function openSpan(textTree: TextTree, span: Span, sentence: DependencySentence): TextTree | undefined {
  const isMark = marksIn(sentence);
  const heads = liftHeads(headsOf(sentence));
  const words = positionsIn(span).filter((at) => !isMark[at]);
  const dependants = groupBy(words, (word) => {
    let head = heads[word];
    while (isMark[head]) head = heads[head];
    return span.start <= head && head < span.end ? head : -1;
  });
  const roots = dependants.get(-1) ?? [];
  if (roots.length !== 1) return undefined;

  const lines: TextTree['lines'] = [];
  const pairs = textTree.pairs.filter(({ start, end }) => start < span.start || end > span.end);
  function add(word: number, level: number): void {
    const own = dependants.get(word) ?? [];
    const first = lines.length;
    for (const dependant of own) if (dependant < word) add(dependant, level);
    if (lines.length > first) pairs.push({ bracket: '{', start: lines[first].start, end: word + 1 });
    lines.push({ start: word, end: word + 1, level });
    for (const dependant of own) if (dependant > word) add(dependant, level + 1);
  }
  add(roots[0], textTree.lines.find(({ start }) => start === span.start)?.level ?? 0);
  lines[0].start = span.start;
  lines[lines.length - 1].end = span.end;

  const before = textTree.lines.filter(({ end }) => end <= span.start);
  const after = textTree.lines.filter(({ start }) => start >= span.end);
  const { tokens, spacing } = textTree;
  return {
    ...textTree,
    lines: withPunctuation([...before, ...lines, ...after], { tokens, citations: new Set() }, spacing),
    pairs: pairs.sort((a, b) => a.start - b.start || b.end - a.end),
  };
}
