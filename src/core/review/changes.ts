import { group } from 'd3';
import { type Directives, isPunctuation, runningText, type TextTree, withoutPunctuation } from '../texttree';
import {
  categoryOf,
  contains,
  isLeaf,
  isPreterminal,
  isWrapperLabel,
  makeContinuous,
  type Span,
  spanKey,
  type Tree,
  wordsOf,
} from '../tree';
import { isWord, type Part, partOf, partsIn, sameSpan } from './reshaping/parts';

/** One difference between two analyses, in words. Each `Span` in it stands for the sentence's words there. */
export interface Change {
  kind: 'move' | 'phrase' | 'label' | 'tag' | 'function' | 'empty' | 'punctuation' | 'word';
  wording: (string | Span)[];
}

const MAX_QUOTED = 8;
const OPENING_MARK = /^\p{Ps}$/u;
const CLOSING_MARK = /^\p{Pe}$/u;

/** The words of a span. A long one keeps its two ends. */
export function quote(span: Span, tokens: readonly string[]): string {
  const { start } = span;
  const count = (pattern: RegExp) => tokens.slice(start, span.end).filter((token) => pattern.test(token)).length;
  const leavesOpen = count(OPENING_MARK) > count(CLOSING_MARK) && CLOSING_MARK.test(tokens[span.end] ?? '');
  const end = leavesOpen ? span.end + 1 : span.end;
  if (end - start <= MAX_QUOTED) return runningText(tokens.slice(start, end));
  const ending = withoutPunctuation({ start: end - 3, end }, tokens).start;
  return `${runningText(tokens.slice(start, start + 4))} … ${runningText(tokens.slice(ending, end))}`;
}

export const describeChange = ({ wording }: Change, tokens: readonly string[]): string =>
  wording.map((part) => (typeof part === 'string' ? part : `“${quote(part, tokens)}”`)).join('');

const wordAt = (position: number): Span => ({ start: position, end: position + 1 });

/** A node's label, with its edge label appended like a function tag. */
function labelOf({ node }: Part): string {
  if (isLeaf(node)) return '';
  return node.edge && node.edge !== '--' ? `${node.label}-${node.edge}` : node.label;
}

/** A phrase without the punctuation at its ends. */
interface Phrase extends Span {
  part: Part;
}

/** Where the largest phrase that a word heads is attached. */
interface Attachment {
  span: Span;
  /** The head word of its parent. The head of the sentence has none. */
  host?: number;
  parent?: Span;
}

interface Analysis {
  /** The phrases, each before those inside it. */
  phrases: Phrase[];
  /** This list and the next two are indexed by the positions of the words. */
  words: Part[];
  parents: Part[];
  attachments: Attachment[];
}

function analysisOf(tree: Tree, tokens: readonly string[], directives: Directives): Analysis {
  const hasWrapper = isWrapperLabel(tree.label) && !isPreterminal(tree);
  const root = partOf(
    makeContinuous({ label: 'ROOT', children: hasWrapper ? tree.children : [tree] }),
    tokens,
    directives,
  );
  const analysis: Analysis = { phrases: [], words: [], parents: [], attachments: [] };
  if (!root) return analysis;
  const trim = (part: Part) => {
    const span = withoutPunctuation(part, tokens);
    return span.start < span.end ? span : { start: part.start, end: part.end };
  };
  analysis.attachments[root.head] = { span: trim(root) };
  for (const part of partsIn(root)) {
    if (isWord(part)) analysis.words[part.start] = part;
    else if (part !== root) analysis.phrases.push({ ...trim(part), part });
    for (const child of part.children) {
      if (isWord(child)) analysis.parents[child.start] = part;
      if (child.head === part.head) continue;
      analysis.attachments[child.head] = { span: trim(child), host: part.head, parent: trim(part) };
    }
  }
  return analysis;
}

interface Move extends Span {
  from: number;
  to: number;
}

function movesBetween(before: Analysis, after: Analysis, tokens: readonly string[]): Move[] {
  const moves: Move[] = [];
  for (const [position, token] of tokens.entries()) {
    const original = before.attachments[position];
    const updated = after.attachments[position];
    if (
      isPunctuation(token) ||
      original.host === undefined ||
      updated.host === undefined ||
      original.host === updated.host
    )
      continue;
    // If the parent has the same words and only its head has changed, nothing has moved.
    if (original.parent && updated.parent && sameSpan(original.parent, updated.parent)) continue;
    if (contains(updated.span, wordAt(original.host)) || contains(original.span, wordAt(updated.host))) continue;
    const start = Math.max(original.span.start, updated.span.start);
    const end = Math.min(original.span.end, updated.span.end);
    const last = moves.at(-1);
    const goesWithLast =
      last?.from === original.host && last.to === updated.host && tokens.slice(last.end, start).every(isPunctuation);
    if (goesWithLast) last.end = end;
    else moves.push({ start, end, from: original.host, to: updated.host });
  }
  return moves;
}

/** Pairs each phrase with what it has become: by its words and label, by its words alone, or else by its head. */
function pairPhrases(before: Phrase[], after: Phrase[]): Map<Phrase, Phrase> {
  const pairs = new Map<Phrase, Phrase>();
  const free = new Set(after);
  const keys: ((phrase: Phrase) => string)[] = [
    (phrase) => `${spanKey(phrase)} ${labelOf(phrase.part)}`,
    (phrase) => `${spanKey(phrase)} ${phrase.part.symbol}`,
    ({ part }) => `${part.head} ${labelOf(part)}`,
    spanKey,
    ({ part }) => `${part.head} ${part.symbol}`,
  ];
  for (const keyOf of keys) {
    const candidates = group(free, keyOf);
    for (const phrase of before) {
      const partner = pairs.has(phrase) ? undefined : candidates.get(keyOf(phrase))?.shift();
      if (!partner) continue;
      pairs.set(phrase, partner);
      free.delete(partner);
    }
  }
  return pairs;
}

/** Describes words that leave a phrase or join it, while they depend on the same head as before. */
function describeResizing(original: Span, updated: Span, label: string, tokens: readonly string[]): Change['wording'] {
  const [old, now] = [original, updated].map(({ start, end }) => ({ start, end }));
  if (old.start !== now.start && old.end !== now.end) return [`${label} over `, now, ', not ', old];
  const edge = old.start === now.start ? 'end' : 'start';
  const between = { start: Math.min(old[edge], now[edge]), end: Math.max(old[edge], now[edge]) };
  const words = withoutPunctuation(between, tokens);
  return contains(old, now) ? [words, ` moved out of the ${label} `, now] : [words, ` moved into the ${label} `, old];
}

/** What became of the phrases, leaving out what only follows from the moves. */
function phraseChanges(before: Analysis, after: Analysis, moves: Move[], tokens: readonly string[]): Change[] {
  const pairs = pairPhrases(before.phrases, after.phrases);
  const kept = new Set(pairs.values());
  const hasMoved = (position: number) => moves.some((move) => contains(move, wordAt(position)));
  const isHost = (position: number) => moves.some(({ from, to }) => from === position || to === position);
  // An adjoined modifier adds a layer of its host's category, and takes it away when it leaves. That is part of the
  // move, as long as the other tree has the layer's label too.
  const isLayer = ({ part }: Phrase, own: Analysis, other: Analysis) => {
    const sameHead = ({ phrases }: Analysis) =>
      phrases.map((phrase) => phrase.part).filter(({ head }) => head === part.head);
    const isRepeated = sameHead(own).some((each) => each !== part && each.symbol === part.symbol);
    const isKnown = labelOf(part) === part.symbol || sameHead(other).some((each) => labelOf(each) === labelOf(part));
    return isHost(part.head) && isRepeated && isKnown;
  };
  const changes: Change[] = [];
  const report = (kind: Change['kind'], ...wording: Change['wording']) => changes.push({ kind, wording });
  const words = ({ start, end }: Span) => ({ start, end });

  for (const phrase of after.phrases) {
    if (!kept.has(phrase) && !isLayer(phrase, after, before))
      report('phrase', `new ${labelOf(phrase.part)} over `, words(phrase));
  }
  /** Where nested phrases have the same edge moved, only the outermost is reported. */
  const movedEdges = new Set<string>();
  for (const original of before.phrases) {
    const updated = pairs.get(original);
    if (!updated) {
      if (!isLayer(original, before, after)) report('phrase', `no ${labelOf(original.part)} over `, words(original));
      continue;
    }
    const old = labelOf(original.part);
    const label = labelOf(updated.part);
    const isExplained = (token: string, at: number) =>
      contains(original, wordAt(at)) === contains(updated, wordAt(at)) || isPunctuation(token) || hasMoved(at);
    const edges = (['start', 'end'] as const)
      .map((edge) => (original[edge] === updated[edge] ? '' : `${original[edge]}-${updated[edge]}`))
      .join();
    if (!sameSpan(original, updated) && !movedEdges.has(edges) && !tokens.every(isExplained)) {
      movedEdges.add(edges);
      report('phrase', ...describeResizing(original, updated, label, tokens));
    }
    if (old === label || movedToLayer(original, updated, before, after)) continue;
    report(categoryOf(old) === categoryOf(label) ? 'function' : 'label', words(updated), ` is ${label}, not ${old}`);
  }
  return changes;
}

/** Whether the label is still on the largest phrase of this head and category, which is now another. */
function movedToLayer(original: Phrase, updated: Phrase, before: Analysis, after: Analysis): boolean {
  const outermost = ({ part }: Phrase, { phrases }: Analysis) =>
    phrases.find((other) => other.part.head === part.head && other.part.symbol === part.symbol) ?? original;
  const oldTop = outermost(original, before);
  const newTop = outermost(updated, after);
  const isSameCategory = original.part.symbol === updated.part.symbol;
  return (
    isSameCategory && (oldTop === original) !== (newTop === updated) && labelOf(oldTop.part) === labelOf(newTop.part)
  );
}

/** Each part of the tree that has no words, as brackets, with the position of the word after it. */
function emptiesOf({ phrases }: Analysis) {
  const write = (node: Tree): string =>
    node.empty ?? `(${[node.label, ...node.children.map((child) => write(child as Tree))].join(' ')})`;
  return phrases.flatMap(({ part }) =>
    part.empties.map(({ node, boundary }) => ({ text: write(node), boundary, parent: part.symbol })),
  );
}

function emptyChanges(before: Analysis, after: Analysis): Change[] {
  const old = emptiesOf(before);
  const now = emptiesOf(after);
  const missing = (empties: typeof old, others: typeof old, opening: string): Change[] => {
    const unpaired = others.map((each) => JSON.stringify(each));
    return empties.flatMap((empty) => {
      const partner = unpaired.indexOf(JSON.stringify(empty));
      if (partner >= 0) {
        unpaired.splice(partner, 1);
        return [];
      }
      const { text, parent, boundary } = empty;
      const place = boundary > 0 ? ['after ', wordAt(boundary - 1)] : ['before ', wordAt(0)];
      return { kind: 'empty', wording: [`${opening} ${text} in the ${parent} `, ...place] };
    });
  };
  return [...missing(now, old, 'new'), ...missing(old, now, 'no')];
}

function punctuationChanges(before: Analysis, after: Analysis, tokens: readonly string[]): Change[] {
  return tokens.flatMap((token, position): Change[] => {
    const original = before.parents[position];
    const updated = after.parents[position];
    const [oldSpan, span] = [original, updated].map((parent) => withoutPunctuation(parent, tokens));
    if (!isPunctuation(token) || (original.symbol === updated.symbol && sameSpan(oldSpan, span))) return [];
    const parent =
      updated.symbol === 'ROOT' ? ['the root'] : [`the ${updated.symbol} `, { start: updated.start, end: updated.end }];
    return [{ kind: 'punctuation', wording: [wordAt(position), ' moved into ', ...parent] }];
  });
}

const KINDS_BY_IMPORTANCE: Change['kind'][] = [
  'word',
  'move',
  'phrase',
  'label',
  'tag',
  'function',
  'empty',
  'punctuation',
];

/**
 * The changes that turn one tree of a sentence into another, the most important first. Spans refer to the words of the
 * second.
 */
export function changesBetween(oldTree: Tree, newTree: Tree, directives: Directives): Change[] {
  const oldTokens = wordsOf(oldTree);
  const tokens = wordsOf(newTree);
  if (oldTokens.length !== tokens.length)
    return [{ kind: 'word', wording: [`${tokens.length} tokens, not ${oldTokens.length}`] }];
  const [before, after] = [oldTree, newTree].map((tree) => analysisOf(tree, tokens, directives));
  const moves = movesBetween(before, after, tokens);
  const changes = moves.map(({ start, end, from, to }) => {
    // Two hosts that are spelled alike are told apart by the word before each.
    const lead = tokens[from] === tokens[to] ? 1 : 0;
    const host = (position: number) => ({ start: Math.max(0, position - lead), end: position + 1 });
    return describeMove({ start, end }, host(from), host(to));
  });
  changes.push(...phraseChanges(before, after, moves, tokens));
  if (changes.every(({ kind }) => kind === 'function')) changes.push(...punctuationChanges(before, after, tokens));
  for (const [position, token] of tokens.entries()) {
    const [old, tag] = [before, after].map(({ words }) => labelOf(words[position]) || 'nothing');
    if (token !== oldTokens[position])
      changes.push({ kind: 'word', wording: [wordAt(position), ` for “${oldTokens[position]}”`] });
    if (old !== tag) changes.push({ kind: 'tag', wording: [wordAt(position), ` is tagged ${tag}, not ${old}`] });
  }
  changes.push(...emptyChanges(before, after));
  return changes.sort((a, b) => KINDS_BY_IMPORTANCE.indexOf(a.kind) - KINDS_BY_IMPORTANCE.indexOf(b.kind));
}

const describeMove = (words: Span, from: Span | string, to: Span | string): Change => ({
  kind: 'move',
  wording: [words, ' moved from ', from, ' to ', to],
});

/** For TextTrees without labels: the lines that both have, and that hang from other lines. */
export function findMovedLines(before: TextTree, after: TextTree): Change[] {
  const [old, now] = [before, after].map(({ lines, tokens }) => {
    const spans = lines.map((line) => withoutPunctuation(line, tokens));
    const headOf = (at: number) =>
      spans[lines.findLastIndex(({ level }, above) => above < at && level < lines[at].level)];
    return new Map(spans.map((span, at) => [spanKey(span), { span, head: headOf(at) as Span | undefined }]));
  });
  return [...now].flatMap(([key, { span, head }]) => {
    const original = old.get(key);
    if (!original || original.head?.start === head?.start) return [];
    return describeMove(span, original.head ?? 'the top level', head ?? 'the top level');
  });
}
