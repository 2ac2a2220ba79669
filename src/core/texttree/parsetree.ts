import type { Span } from '../tree';
import type { Category } from './categories';
import type { Directive } from './directives';

/**
 * The standard ParseTree of section 3.1. Punctuation has no node: it lies in the gaps between spans,
 * and finds its line when the text is laid out.
 */
export interface ParseTree extends Span {
  category: Category;
  directive: Directive;
  children: readonly ParseTree[];
  /** The index of the head child, or -1. */
  head: number;
  coordDom: boolean;
  multiWord: boolean;
  /** A word, or words that act as one and are never parted. */
  lexical: boolean;
  /** Neither is nor holds a clause or a long coordination, so it may be run into a line. */
  concatenable: boolean;
  /** A conjunction with the conjunct after it, as in the Penn historical corpora. Its parent is the coordination. */
  addsConjunct: boolean;
  /** The verb of a flat clause, with all that follows it. */
  isPredicate: boolean;
}

export const spanOf = (nodes: readonly Span[]): Span => ({ start: nodes[0].start, end: nodes[nodes.length - 1].end });

const NO_CHILDREN: readonly ParseTree[] = [];

export const word = (category: Category, { start, end }: Span, children = NO_CHILDREN): ParseTree => ({
  start,
  end,
  category,
  directive: 'ConcatHead',
  children,
  head: -1,
  coordDom: false,
  multiWord: false,
  lexical: true,
  concatenable: true,
  addsConjunct: false,
  isPredicate: false,
});

/** Neighbours that stay on one line. */
export const unit = (children: ParseTree[], category: Category): ParseTree =>
  children.length === 1 ? children[0] : word(category, spanOf(children), children);

export function multiWord(category: Category, span: Span): ParseTree {
  const node = word(category, span);
  node.multiWord = true;
  return node;
}

export function phrase(category: Category, children: ParseTree[], head: number): ParseTree {
  const directive = category.format ?? (head < 0 ? 'Align' : 'ConcatHead');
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
    addsConjunct: false,
    isPredicate: false,
  };
}

/** Adjusts the head marker for the sake of formatting, as section 3.1 allows. */
export function headedPhrase(category: Category, children: ParseTree[], head: number): ParseTree {
  const host = head < 0 ? undefined : children[head];
  if (host?.category !== category || host.lexical || host.directive === 'Align') {
    return phrase(category, children, head);
  }
  // A long coordination of verbs hangs under its auxiliary.
  if (host.coordDom && !host.concatenable && children[head - 1]?.lexical) {
    return phrase(category, children, head - 1);
  }
  if (host.head < 0) return phrase(category, children, head);
  // Adjunction is flattened, so that all the modifiers of one word line up beneath it.
  const flat = children.slice(0, head);
  for (const child of host.children) flat.push(child);
  for (let at = head + 1; at < children.length; at++) flat.push(children[at]);
  return phrase(category, flat, head + host.head);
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
