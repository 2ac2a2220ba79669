import {
  categoryOf,
  findHead,
  foldTree,
  isLeaf,
  isPreterminal,
  matchesCategory,
  type Span,
  type Tree,
  type TreeFormat,
  type TreeNode,
  wordsOf,
} from '../tree';
import type { Directive, Directives } from './directives';
import { isMarkedHead, projectionOf } from './projection';
import { isPunctuation } from './texttree';
import { Words } from './words';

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

const word = (category: string, { start, end }: Span): ParseTree => ({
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

function withoutTraces(tree: Tree): Tree | undefined {
  return foldTree<TreeNode | undefined>(
    tree,
    (leaf) => (leaf.word === '' ? undefined : leaf),
    ({ label, format, edge }, children) =>
      label === '-NONE-'
        ? undefined
        : { label, format, edge, children: children.filter((child) => child !== undefined) },
  ) as Tree | undefined;
}

/** The paper's adaptor, for the tree or the chunks of one sentence. Punctuation alone gives no ParseTree. */
export function toParseTrees(trees: readonly Tree[], directives: Directives) {
  const overt = trees.flatMap((tree) => withoutTraces(tree) ?? []).map((tree) => projectionOf(tree, directives).tree);
  const sentence = new Words(overt.flatMap(wordsOf), directives);
  let position = 0;
  const parseTrees = overt.flatMap(
    (tree) =>
      foldTree<ParseTree | undefined>(
        tree,
        () => parseTreeOfWord(position++),
        (node, values) => parseTreeOfPhrase(node, values, sentence),
      ) ?? [],
  );
  return { parseTrees, sentence };
}

export const parseTreeOfWord = (position: number): ParseTree => word('', { start: position, end: position + 1 });

/** One step of the adaptor. `values` has the ParseTree of each of the node's children. */
export function parseTreeOfPhrase(
  node: Tree,
  values: (ParseTree | undefined)[],
  sentence: Words,
): ParseTree | undefined {
  const category = categoryOf(node.label);
  if (isPreterminal(node) && values[0]) {
    sentence.tags[values[0].start] = category;
    return overtWord({ ...values[0], category, multiWord: node.format?.isMultiWord ?? false }, sentence);
  }
  const content = values.flatMap(
    (child, index) => (child && (isLeaf(node.children[index]) ? overtWord(child, sentence) : child)) ?? [],
  );
  if (content.length === 0) return undefined;
  if (!node.format) {
    const isMarked = (child: TreeNode) => isMarkedHead(child, sentence.directives);
    return constituent(category, content, sentence, values[node.children.findIndex(isMarked)]);
  }
  const head = values[node.children.findIndex((child) => !isLeaf(child) && child.format?.isHead)];
  return adapted(category, node.format, content, head, sentence);
}

function overtWord(node: ParseTree, sentence: Words): ParseTree | undefined {
  if (sentence.citations.has(node.start)) return undefined;
  return !isPunctuation(sentence.tokens[node.start]) || sentence.isListed('conjunction', node) ? node : undefined;
}

/** A constituent whose adaptor has marked it. */
function adapted(
  category: string,
  format: TreeFormat,
  content: ParseTree[],
  head: Span | undefined,
  sentence: Words,
): ParseTree {
  if (format.isMultiWord) return { ...word(category, spanOf(content)), multiWord: true };
  const children = joinWords(content, sentence);
  if (format.isCoordination && children.length > 1) return coordinationOf(category, children, sentence);
  return headed(category, children, children.length === 1 ? 0 : indexOfHolder(children, head), sentence);
}

const indexOfHolder = (children: ParseTree[], head: Span | undefined) =>
  children.findIndex(({ start, end }) => head !== undefined && start <= head.start && head.end <= end);

function coordinationOf(category: string, members: ParseTree[], sentence: Words): ParseTree {
  const concatenable = sentence.fits(spanOf(members), 'coordination-width');
  const directive = sentence.directives.formats.get(category.toUpperCase()) ?? 'ConcatHead';
  return { ...phrase(category, members, -1, sentence), directive, coordDom: true, concatenable };
}

function constituent(category: string, content: ParseTree[], sentence: Words, markedHead?: Span): ParseTree {
  const whole = word(category, spanOf(content));
  const severalWords = whole.end - whole.start > 1;
  if (severalWords && sentence.isListed('multiword', whole)) return { ...whole, multiWord: true };
  const children = joinWords(markMultiWords(content, sentence), sentence);
  if (sentence.isListed('conjunction', whole)) {
    if (children.every((child) => child.lexical)) return { ...whole, children };
    return { ...coordinationOf(category, children, sentence), addsConjunct: addsOneConjunct(children, sentence) };
  }
  if (children.some((child, index) => index > 0 && child.addsConjunct))
    return withAddedConjuncts(category, children, sentence);
  const complement = children.at(-2);
  const last = children[children.length - 1];
  if (
    complement &&
    !complement.concatenable &&
    last.lexical &&
    sentence.isListed('postposition', last) &&
    !sentence.isListed('flat-clause', whole)
  ) {
    const ended = withEnding(complement, last);
    return children.length === 2 ? ended : constituent(category, [...children.slice(0, -2), ended], sentence);
  }
  const conjuncts = countConjuncts(whole, children, sentence);
  if (conjuncts === 0) {
    const rules = sentence.directives.heads.get(category.toUpperCase()) ?? [];
    const head =
      markedHead && rules[0]?.patterns.length !== 0
        ? indexOfHolder(children, markedHead)
        : findHead(category, children, rules);
    if (!sentence.isListed('flat-clause', whole)) return headed(category, children, head, sentence);
    const isVerb =
      markedHead !== undefined ||
      rules.some(({ patterns }) => matchesCategory(patterns, children[head]?.category ?? ''));
    const verb = isVerb ? head : predicateWordIn(children, sentence);
    if (verb >= 0) return flatClause(category, children, verb, sentence);
    return whole.end - whole.start <= MAX_LOOSE_WORDS
      ? unit(children, category)
      : phrase(category, children, -1, sentence);
  }
  const coordination = coordinationOf(category, children.slice(0, conjuncts), sentence);
  if (conjuncts === children.length) return coordination;
  return phrase(category, [coordination, ...children.slice(conjuncts)], 0, sentence);
}

/** Whether the children are one conjunct, with or without the conjunctions before it. */
const addsOneConjunct = (children: ParseTree[], sentence: Words) =>
  !children.slice(1, -1).some((child) => sentence.isListed('conjunction', child)) &&
  (children.length === 1 || sentence.isListed('conjunction', children[0]));

/** All that precedes the first added conjunct is the first one. What follows the last modifies them all. */
function withAddedConjuncts(category: string, children: ParseTree[], sentence: Words): ParseTree {
  const first = children.findIndex((child, index) => index > 0 && child.addsConjunct);
  const last = children.findLastIndex((child) => child.addsConjunct);
  const opening = first === 1 ? children[0] : constituent(category, children.slice(0, first), sentence);
  const added = children.slice(first, last + 1).flatMap((child) => (child.addsConjunct ? child.children : child));
  const coordination = coordinationOf(category, [opening, ...added], sentence);
  if (last === children.length - 1) return coordination;
  return phrase(category, [coordination, ...children.slice(last + 1)], 0, sentence);
}

/** In a clause without a verb: the word that a copula or an ending follows, or else that copula. -1 without any. */
function predicateWordIn(children: ParseTree[], sentence: Words): number {
  const last = children.findLastIndex((child) => !sentence.isListed('verb-group', child));
  if (last === children.length - 1) return -1;
  return last >= 0 && children[last].end - children[last].start === 1 ? last : last + 1;
}

/** The phrase with a word added to its last line. Beneath it, each postposition would cost a line and a pair of braces. */
function withEnding(phrase: ParseTree, ending: ParseTree): ParseTree {
  const last = phrase.children.at(-1);
  if (phrase.lexical || !last) return unit([phrase, ending], phrase.category);
  return { ...phrase, end: ending.end, children: [...phrase.children.slice(0, -1), withEnding(last, ending)] };
}

const MAX_LOOSE_WORDS = 2;

/** Gives a flat clause the verb phrase that it lacks: its verb, with the words of its group, over all that follows. */
function flatClause(category: string, children: ParseTree[], verb: number, sentence: Words): ParseTree {
  const isInGroup = (child?: ParseTree) => child?.concatenable && sentence.isListed('verb-group', child);
  let [start, end] = [verb, verb + 1];
  while (isInGroup(children[start - 1]) && children[start - 1].end === children[start].start) start--;
  while (isInGroup(children[end]) && children[end - 1].end === children[end].start) end++;
  const isClause = sentence.directives.formats.get(category.toUpperCase()) === 'Align';
  // A verb phrase is aligned only if whole phrases precede its verb, since one line would hide their attachments.
  if (!isClause && start <= MAX_LOOSE_WORDS && children.slice(0, start).every((child) => child.end - child.start === 1))
    start = 0;
  let [group, rest] = [children.slice(start, end), children.slice(end)];
  // An auxiliary shares the line of the verb that follows it.
  if (rest[0]?.isPredicate && rest[0].start === children[end - 1].end) {
    const [mainVerb, ...dependants] = rest[0].children;
    [group, rest] = [
      [...group, mainVerb],
      [...dependants, ...rest.slice(1)],
    ];
  }
  const parts = [unit(group), ...rest];
  const predicate: ParseTree = { ...phrase(category, parts, 0, sentence), directive: 'ConcatHead', isPredicate: true };
  if (start === 0) return predicate;
  const clause = phrase(category, [...children.slice(0, start), predicate], -1, sentence);
  return { ...clause, directive: 'Align', concatenable: false };
}

function phrase(category: string, children: ParseTree[], head: number, { directives }: Words): ParseTree {
  const directive = directives.formats.get(category.toUpperCase()) ?? (head < 0 ? 'Align' : 'ConcatHead');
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
function headed(category: string, children: ParseTree[], head: number, sentence: Words): ParseTree {
  const host: ParseTree | undefined = children[head];
  if (host?.category !== category || host.lexical || host.directive === 'Align') {
    return phrase(category, children, head, sentence);
  }
  // A long coordination of verbs hangs under its auxiliary.
  if (host.coordDom && !host.concatenable && children[head - 1]?.lexical) {
    return phrase(category, children, head - 1, sentence);
  }
  if (host.head < 0) return phrase(category, children, head, sentence);
  // Adjunction is flattened, so that all the modifiers of one word line up beneath it.
  const flat = [...children.slice(0, head), ...host.children, ...children.slice(head + 1)];
  return phrase(category, flat, head + host.head, sentence);
}

/** How many children, from the first, take part in a coordination. The rest modify it: "[read and write] books". */
function countConjuncts(whole: ParseTree, children: ParseTree[], sentence: Words): number {
  const conjunction = children.findLastIndex(
    (child, index) => index > 0 && index < children.length - 1 && sentence.isListed('conjunction', child),
  );
  if (conjunction < 0) return children.length > 1 && sentence.isListed('coordination', whole) ? children.length : 0;
  // In a flat clause, a conjunction is often just one more adverb.
  if (
    sentence.isListed('flat-clause', whole) &&
    children[conjunction - 1].category !== children[conjunction + 1].category
  )
    return 0;
  // "Well, but it works" joins nothing: in a clause, the two sides must have something in common.
  if (sentence.directives.formats.get(whole.category.toUpperCase()) === 'Align') {
    const kindOf = ({ category, directive }: ParseTree) => (directive === 'Align' ? directive : category);
    const before = new Set(children.slice(0, conjunction).map(kindOf));
    const after = children.slice(conjunction + 1);
    return after.length === 1 || after.some((child) => before.has(kindOf(child))) ? children.length : 0;
  }
  const model = children[conjunction - 1];
  const last = children.findLastIndex((child) => (model.lexical ? child.lexical : child.category === model.category));
  const sharesWords = !model.lexical && children.slice(last + 1).some((child) => child.lexical);
  return last > conjunction && !sharesWords ? last + 1 : children.length;
}

/** Splits a list into the longest runs in which each item `continues` the run so far. */
export function runsOf<Item>(items: readonly Item[], continues: (run: Item[], item: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && continues(run, item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

function markMultiWords(children: ParseTree[], sentence: Words): ParseTree[] {
  const isPart = (node: ParseTree) =>
    node.lexical && node.end - node.start === 1 && sentence.isListed('multiword', node);
  const runs = runsOf(children, (run, next) => {
    const last = run[run.length - 1];
    return isPart(last) && isPart(next) && (last.end === next.start || isHyphenated(last, next, sentence));
  });
  return runs.flatMap((run) =>
    run.length > 1 && sentence.fits(spanOf(run), 'line-width')
      ? [{ ...word(run[run.length - 1].category, spanOf(run)), multiWord: true }]
      : run,
  );
}

const isHyphenated = (left: Span, right: Span, sentence: Words) =>
  right.start === left.end + 1 &&
  sentence.isListed('hyphen', { category: sentence.tags[left.end] ?? '', start: left.end, end: right.start });

function joinWords(children: ParseTree[], sentence: Words): ParseTree[] {
  const isSmall = (node: ParseTree) => node.lexical || node.end - node.start === 1;
  const compounds = runsOf(children, (run, next) => {
    const last = run[run.length - 1];
    return isSmall(last) && isSmall(next) && isHyphenated(last, next, sentence);
  }).map((run) => unit(run, run[run.length - 1].category));
  return runsOf(compounds, (run, next) => {
    const isHost = run[0].lexical && !sentence.isListed('conjunction', run[0]);
    return isHost && isSmall(next) && spanOf(run).end === next.start && sentence.isListed('join', next);
  }).map((run) => unit(run, run[0].category));
}
