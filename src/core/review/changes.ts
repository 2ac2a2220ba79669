import { group } from 'd3';
import { type Directives, isPunctuation, runningText, type TextTree, withoutPunctuation } from '../texttree';
import {
  categoryOf,
  isLeaf,
  isPreterminal,
  isWrapperLabel,
  makeContinuous,
  type Span,
  spanKey,
  type Tree,
  wordsOf,
} from '../tree';
import { contains, isWord, type Part, partOf, partsIn, sameSpan } from './reshaping/parts';

/** One difference between two analyses, in words. Each `Span` in it stands for the sentence's words there. */
export interface Change {
  kind: 'move' | 'phrase' | 'label' | 'tag' | 'function' | 'empty' | 'punctuation' | 'word';
  wording: (string | Span)[];
}

const MAX_QUOTED = 8;
const [OPENER, CLOSER] = [/^\p{Ps}$/u, /^\p{Pe}$/u];

/** The words of a span. A long one keeps its two ends. */
export function quote(span: Span, tokens: readonly string[]): string {
  const { start } = span;
  const count = (pattern: RegExp) => tokens.slice(start, span.end).filter((token) => pattern.test(token)).length;
  const leavesOpen = count(OPENER) > count(CLOSER) && CLOSER.test(tokens[span.end] ?? '');
  const end = leavesOpen ? span.end + 1 : span.end;
  if (end - start <= MAX_QUOTED) return runningText(tokens.slice(start, end));
  const ending = withoutPunctuation({ start: end - 3, end }, tokens).start;
  return `${runningText(tokens.slice(start, start + 4))} … ${runningText(tokens.slice(ending, end))}`;
}

export const describeChange = ({ wording }: Change, tokens: readonly string[]): string =>
  wording.map((part) => (typeof part === 'string' ? part : `“${quote(part, tokens)}”`)).join('');

const wordAt = (position: number): Span => ({ start: position, end: position + 1 });

/** An edge label is told as a function tag is. */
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
  /** The head word of its parent. None for the head of the sentence. */
  host?: number;
  parent?: Span;
}

interface Analysis {
  /** Each before those inside it. */
  phrases: Phrase[];
  /** These three are by position. */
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
  const trimmed = (part: Part) => {
    const span = withoutPunctuation(part, tokens);
    return span.start < span.end ? span : { start: part.start, end: part.end };
  };
  analysis.attachments[root.head] = { span: trimmed(root) };
  for (const part of partsIn(root)) {
    if (isWord(part)) analysis.words[part.start] = part;
    else if (part !== root) analysis.phrases.push({ ...trimmed(part), part });
    for (const child of part.children) {
      if (isWord(child)) analysis.parents[child.start] = part;
      if (child.head === part.head) continue;
      analysis.attachments[child.head] = { span: trimmed(child), host: part.head, parent: trimmed(part) };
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
    const [was, is] = [before.attachments[position], after.attachments[position]];
    if (isPunctuation(token) || was.host === undefined || is.host === undefined || was.host === is.host) continue;
    // A parent that has only got another head has lost nothing and gained nothing.
    if (was.parent && is.parent && sameSpan(was.parent, is.parent)) continue;
    if (contains(is.span, wordAt(was.host)) || contains(was.span, wordAt(is.host))) continue;
    const start = Math.max(was.span.start, is.span.start);
    const end = Math.min(was.span.end, is.span.end);
    const last = moves.at(-1);
    const goesWithLast =
      last?.from === was.host && last.to === is.host && tokens.slice(last.end, start).every(isPunctuation);
    if (goesWithLast) last.end = end;
    else moves.push({ start, end, from: was.host, to: is.host });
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

/** Words that leave a phrase or join it, while they depend on the same head as before. */
function stretching(was: Span, is: Span, label: string, tokens: readonly string[]): Change['wording'] {
  const [old, now] = [was, is].map(({ start, end }) => ({ start, end }));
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
  // A modifier that comes or goes brings or takes a layer of its host's category, whose label the other tree has too.
  const isLayer = ({ part }: Phrase, own: Analysis, other: Analysis) => {
    const sameHead = ({ phrases }: Analysis) =>
      phrases.map((phrase) => phrase.part).filter(({ head }) => head === part.head);
    const isRepeated = sameHead(own).some((each) => each !== part && each.symbol === part.symbol);
    const isKnown = labelOf(part) === part.symbol || sameHead(other).some((each) => labelOf(each) === labelOf(part));
    return isHost(part.head) && isRepeated && isKnown;
  };
  const changes: Change[] = [];
  const say = (kind: Change['kind'], ...wording: Change['wording']) => changes.push({ kind, wording });
  const words = ({ start, end }: Span) => ({ start, end });

  for (const phrase of after.phrases) {
    if (!kept.has(phrase) && !isLayer(phrase, after, before))
      say('phrase', `new ${labelOf(phrase.part)} over `, words(phrase));
  }
  /** Where phrases inside one another have the same edge moved, the outermost speaks for them. */
  const movedEdges = new Set<string>();
  for (const was of before.phrases) {
    const is = pairs.get(was);
    if (!is) {
      if (!isLayer(was, before, after)) say('phrase', `no ${labelOf(was.part)} over `, words(was));
      continue;
    }
    const [old, label] = [labelOf(was.part), labelOf(is.part)];
    const isExplained = (token: string, at: number) =>
      contains(was, wordAt(at)) === contains(is, wordAt(at)) || isPunctuation(token) || hasMoved(at);
    const edges = (['start', 'end'] as const)
      .map((edge) => (was[edge] === is[edge] ? '' : `${was[edge]}-${is[edge]}`))
      .join();
    if (!sameSpan(was, is) && !movedEdges.has(edges) && !tokens.every(isExplained)) {
      movedEdges.add(edges);
      say('phrase', ...stretching(was, is, label, tokens));
    }
    if (old === label || movedToLayer(was, is, before, after)) continue;
    say(categoryOf(old) === categoryOf(label) ? 'function' : 'label', words(is), ` is ${label}, not ${old}`);
  }
  return changes;
}

/** Whether the label is still on the largest phrase of this head and category, which is now another. */
function movedToLayer(was: Phrase, is: Phrase, before: Analysis, after: Analysis): boolean {
  const outermost = ({ part }: Phrase, { phrases }: Analysis) =>
    phrases.find((other) => other.part.head === part.head && other.part.symbol === part.symbol) ?? was;
  const [oldTop, newTop] = [outermost(was, before), outermost(is, after)];
  const isSameCategory = was.part.symbol === is.part.symbol;
  return isSameCategory && (oldTop === was) !== (newTop === is) && labelOf(oldTop.part) === labelOf(newTop.part);
}

/** Each part of the tree that has no words, as brackets, with the position of the word after it. */
function emptiesOf({ phrases }: Analysis) {
  const written = (node: Tree): string =>
    node.empty ?? `(${[node.label, ...node.children.map((child) => written(child as Tree))].join(' ')})`;
  return phrases.flatMap(({ part }) =>
    part.empties.map(({ node, boundary }) => ({ text: written(node), boundary, parent: part.symbol })),
  );
}

function emptyChanges(before: Analysis, after: Analysis): Change[] {
  const [old, now] = [emptiesOf(before), emptiesOf(after)];
  const missing = (some: typeof old, others: typeof old, opening: string): Change[] => {
    const unpaired = others.map((each) => JSON.stringify(each));
    return some.flatMap((empty) => {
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
    const [was, is] = [before.parents[position], after.parents[position]];
    const [oldSpan, span] = [was, is].map((parent) => withoutPunctuation(parent, tokens));
    if (!isPunctuation(token) || (was.symbol === is.symbol && sameSpan(oldSpan, span))) return [];
    const parent = is.symbol === 'ROOT' ? ['the root'] : [`the ${is.symbol} `, { start: is.start, end: is.end }];
    return [{ kind: 'punctuation', wording: [wordAt(position), ' moved into ', ...parent] }];
  });
}

const KINDS: Change['kind'][] = ['word', 'move', 'phrase', 'label', 'tag', 'function', 'empty', 'punctuation'];

/** What it takes to make one tree of a sentence into another, the weightiest first. Spans are of the second's words. */
export function changesBetween(oldTree: Tree, newTree: Tree, directives: Directives): Change[] {
  const [oldTokens, tokens] = [wordsOf(oldTree), wordsOf(newTree)];
  if (oldTokens.length !== tokens.length)
    return [{ kind: 'word', wording: [`${tokens.length} tokens, not ${oldTokens.length}`] }];
  const [before, after] = [oldTree, newTree].map((tree) => analysisOf(tree, tokens, directives));
  const moves = movesBetween(before, after, tokens);
  const changes = moves.map(({ start, end, from, to }) => {
    // Two hosts that are spelled alike are told apart by the word before each.
    const lead = tokens[from] === tokens[to] ? 1 : 0;
    const host = (position: number) => ({ start: Math.max(0, position - lead), end: position + 1 });
    return moved({ start, end }, host(from), host(to));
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
  return changes.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

const moved = (words: Span, from: Span | string, to: Span | string): Change => ({
  kind: 'move',
  wording: [words, ' moved from ', from, ' to ', to],
});

/** For TextTrees without labels: the lines that both have, and that hang from other lines. */
export function movedLines(before: TextTree, after: TextTree): Change[] {
  const [old, now] = [before, after].map(({ lines, tokens }) => {
    const spans = lines.map((line) => withoutPunctuation(line, tokens));
    const headOf = (at: number) =>
      spans[lines.findLastIndex(({ level }, above) => above < at && level < lines[at].level)];
    return new Map(spans.map((span, at) => [spanKey(span), { span, head: headOf(at) as Span | undefined }]));
  });
  return [...now].flatMap(([key, { span, head }]) => {
    const was = old.get(key);
    if (!was || was.head?.start === head?.start) return [];
    return moved(span, was.head ?? 'the top level', head ?? 'the top level');
  });
}
