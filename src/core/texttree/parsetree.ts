import type { Span } from '../tree';
import type { Directive } from './directives';
import type { Words } from './words';

/**
 * The standard ParseTree of section 3.1. Punctuation has no node: it lies in the gaps between spans,
 * and finds its line when the text is laid out.
 */
export interface ParseTree extends Span {
  category: string;
  directive: Directive;
  children: ParseTree[];
  /** The index of the head child, or -1. */
  head: number;
  coordDom: boolean;
  multiWord: boolean;
  /** A word, or words that act as one and are never parted. */
  lexical: boolean;
  /** Neither is nor holds a clause or a long coordination, so it may be run into a line. */
  concatenable: boolean;
  /** A conjunction with the conjunct after it, as in the Penn historical corpora. Its parent is the coordination. */
  addsConjunct?: boolean;
  /** The verb of a flat clause, with all that follows it. */
  isPredicate?: boolean;
}

export const spanOf = (nodes: readonly Span[]): Span => ({ start: nodes[0].start, end: nodes[nodes.length - 1].end });

export const word = (category: string, { start, end }: Span): ParseTree => ({
  start,
  end,
  category,
  directive: 'ConcatHead',
  children: [],
  head: -1,
  coordDom: false,
  multiWord: false,
  lexical: true,
  concatenable: true,
});

/** Neighbours that stay on one line. */
export const unit = (children: ParseTree[], category = ''): ParseTree =>
  children.length === 1 ? children[0] : { ...word(category, spanOf(children)), children };

export function phrase(category: string, children: ParseTree[], head: number, sentence: Words): ParseTree {
  const directive = sentence.formatOf(category) ?? (head < 0 ? 'Align' : 'ConcatHead');
  const isClause = head < 0 && directive === 'Align';
  const concatenable = !isClause && children.every((child) => child.concatenable);
  const { start, end } = spanOf(children);
  return {
    start,
    end,
    category,
    directive,
    children,
    head,
    coordDom: false,
    multiWord: false,
    lexical: false,
    concatenable,
  };
}

/** Adjusts the head marker for the sake of formatting, as section 3.1 allows. */
export function headed(category: string, children: ParseTree[], head: number, sentence: Words): ParseTree {
  const host = head < 0 ? undefined : children[head];
  if (host?.category !== category || host.lexical || host.directive === 'Align') {
    return phrase(category, children, head, sentence);
  }
  // A long coordination of verbs hangs under its auxiliary.
  if (host.coordDom && !host.concatenable && children[head - 1]?.lexical) {
    return phrase(category, children, head - 1, sentence);
  }
  if (host.head < 0) return phrase(category, children, head, sentence);
  // Adjunction is flattened, so that all the modifiers of one word line up beneath it.
  const flat = children.slice(0, head).concat(host.children, children.slice(head + 1));
  return phrase(category, flat, head + host.head, sentence);
}

/** Splits a list into the longest runs in which each item `continues` the run so far. */
export function runsOf<Item>(items: readonly Item[], continues: (run: Item[], item: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    if (runs.length > 0 && continues(runs[runs.length - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  }
  return runs;
}
