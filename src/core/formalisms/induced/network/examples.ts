import { isLeaf, isPreterminal, parseLabel, phrasesOf, type Span, type Tree, writeLabel } from '../../../tree';
import type { BinaryNode } from '../binarise';
import { isHidden, ROOT } from '../names';

/** What the network is asked: a word's tag, the lowest symbol over a span, the next one above that, and function tags. */
export const TASKS = ['tag', 'span', 'chain', 'function'] as const;
export type Task = (typeof TASKS)[number];

/** The answer for a span that has no such symbol. No symbol has this name, since a label's `~` is escaped. */
export const NO_SYMBOL = '~';
/** The one answer for all the beginnings of phrases. */
const BEGINNING = '@';

export interface Question extends Span {
  /** Features of its surroundings. */
  context?: readonly string[];
}

export interface Answered extends Question {
  answer: string;
}

/** A tree as the network learns it. */
export interface Example {
  tokens: string[];
  tags: string[];
  /** The spans that have a symbol. */
  spans: Answered[];
  chains: Answered[];
  functions: Answered[];
}

/** The task that speaks of a symbol which is no tag, and its answer there. None speaks of the root or of a gap. */
export function roleOf(symbol: string): { task: 'span' | 'chain'; answer: string } | undefined {
  if (symbol.endsWith('~unary')) return { task: 'chain', answer: symbol };
  if (symbol === ROOT || symbol.includes('~')) return undefined;
  return { task: 'span', answer: isHidden(symbol) ? BEGINNING : symbol };
}

/** `tree` has function tags, and `steps` is its binarised form without them. */
export function exampleOf(tree: Tree, steps: readonly BinaryNode[]): Example {
  const example: Example = { tokens: [], tags: [], spans: [], chains: [], functions: [] };
  const chains = new Map<number, Answered>();
  for (const [at, { name, word, stretches, children }] of steps.entries()) {
    const [{ start, end }] = stretches;
    if (word !== undefined) {
      example.tokens[start] = word;
      example.tags[start] = name;
      continue;
    }
    const role = roleOf(name);
    if (role?.task === 'span') {
      example.spans.push({ start, end, answer: role.answer });
      if (role.answer !== BEGINNING) chains.set(at, { start, end, answer: NO_SYMBOL });
    } else if (role && chains.has(children[0])) chains.set(children[0], { start, end, answer: role.answer });
  }
  example.chains = [...chains.values()];
  for (const { node, ...question } of phrasesInContext(tree)) {
    const { category, functions } = parseLabel(node.label);
    example.functions.push({ ...question, answer: writeLabel({ category, functions }) });
  }
  return example;
}

/** Each phrase below the root, with the categories around it. */
export function phrasesInContext(tree: Tree): (Question & { node: Tree })[] {
  const phrases = phrasesOf(tree);
  const spans = new Map(phrases.map((phrase) => [phrase.node, phrase]));
  const nameOf = (node?: Tree['children'][number]) => (!node || isLeaf(node) ? '' : parseLabel(node.label).category);
  return phrases.flatMap(({ node: parent }) =>
    parent.children.flatMap((node, at) => {
      const phrase = isLeaf(node) || isPreterminal(node) ? undefined : spans.get(node);
      if (!phrase) return [];
      const place = `${nameOf(parent)}>${nameOf(node)}`;
      const context = [
        `phrase:${nameOf(node)}`,
        `under:${place}`,
        `after:${nameOf(parent.children[at - 1])}`,
        `before:${nameOf(parent.children[at + 1])}`,
        `from:${nameOf(phrase.node.children[0])}`,
        `to:${nameOf(phrase.node.children.at(-1))}`,
      ];
      return { ...phrase, context };
    }),
  );
}
