import { withoutUndefined } from '../collections';
import {
  EMPTY_LABEL,
  findHead,
  foldTree,
  isLeaf,
  isPreterminal,
  matchesCategory,
  pushChildren,
  type Span,
  type Tree,
  type TreeFormat,
  type TreeNode,
  wordsOf,
} from '../tree';
import { type Category, LIST } from './categories';
import { addsOneConjunct, coordinationOf, countConjuncts } from './coordination';
import type { Directives } from './directives';
import { flatClause } from './flat-clauses';
import { joinWords, markMultiWords, withPostpositionJoined } from './joining';
import { headedPhrase, multiWord, type ParseTree, phrase, spanOf, word } from './parsetree';
import { isMarkedHead, projectionOf } from './projection';
import { isPunctuation } from './texttree';
import { Words } from './words';

/** The words of a tree that has no traces and no crossing branches, and so can be laid out as it is. */
function wordsOfPlainTree(tree: Tree): string[] | undefined {
  const words: string[] = [];
  let position = -1;
  const stack: TreeNode[] = [tree];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (isLeaf(node)) {
      if (node.word === '' || node.position <= position) return undefined;
      position = node.position;
      words.push(node.word);
    } else if (node.label === EMPTY_LABEL) return undefined;
    else pushChildren(stack, node);
  }
  return words;
}

function withoutTraces(tree: Tree): Tree | undefined {
  return foldTree<TreeNode | undefined>(
    tree,
    (leaf) => (leaf.word === '' ? undefined : leaf),
    ({ label, format, edge }, children) =>
      label === EMPTY_LABEL
        ? undefined
        : { label, format, edge, children: children.filter((child) => child !== undefined) },
  ) as Tree | undefined;
}

/** The paper's adaptor, for the tree or the chunks of one sentence. Punctuation alone gives no ParseTree. */
export function toParseTrees(trees: readonly Tree[], directives: Directives) {
  const plainWords = trees.length === 1 ? wordsOfPlainTree(trees[0]) : undefined;
  const overt = plainWords
    ? trees
    : withoutUndefined(trees.map(withoutTraces)).map((tree) => projectionOf(tree, directives).tree);
  const sentence = new Words(plainWords ?? overt.flatMap(wordsOf), directives);
  let position = 0;
  const parseTrees = overt.map((tree) =>
    foldTree<ParseTree | undefined>(
      tree,
      () => parseTreeOfWord(position++, sentence),
      (node, values) => parseTreeOfPhrase(node, values, sentence),
    ),
  );
  return { parseTrees: withoutUndefined(parseTrees), sentence };
}

export const parseTreeOfWord = (position: number, sentence: Words): ParseTree =>
  word(sentence.categories.none, { start: position, end: position + 1 });

/** One step of the adaptor. `values` has the ParseTree of each of the node's children. That of a word must be new. */
export function parseTreeOfPhrase(
  node: Tree,
  values: (ParseTree | undefined)[],
  sentence: Words,
): ParseTree | undefined {
  const category = sentence.categories.ofLabel(node.label);
  if (isPreterminal(node) && values[0]) {
    const tagged = values[0];
    tagged.category = category;
    tagged.multiWord = node.format?.isMultiWord ?? false;
    sentence.tags[tagged.start] = category;
    return isOvert(tagged, sentence) ? tagged : undefined;
  }
  const content = contentOf(node, values, sentence);
  if (content.length === 0) return undefined;
  if (!node.format) return constituent(category, content, sentence, markedHeadOf(node, values, sentence));
  const head = values[node.children.findIndex((child) => !isLeaf(child) && child.format?.isHead)];
  return markedConstituent(category, node.format, content, head, sentence);
}

/** The children that have a place in the layout. Punctuation has none. */
function contentOf(node: Tree, values: (ParseTree | undefined)[], sentence: Words): ParseTree[] {
  if (!node.children.some(isLeaf)) return withoutUndefined(values);
  return values.filter((child, at): child is ParseTree => {
    return child !== undefined && (!isLeaf(node.children[at]) || isOvert(child, sentence));
  });
}

function markedHeadOf({ children }: Tree, values: (ParseTree | undefined)[], sentence: Words): ParseTree | undefined {
  for (let at = 0; at < children.length; at++) if (isMarkedHead(children[at], sentence.directives)) return values[at];
  return undefined;
}

function isOvert(node: ParseTree, sentence: Words): boolean {
  const { citations, tokens } = sentence;
  if (citations.size > 0 && citations.has(node.start)) return false;
  return !isPunctuation(tokens[node.start]) || sentence.isListed(LIST.conjunction, node);
}

/** A constituent whose adaptor has marked it. */
function markedConstituent(
  category: Category,
  format: TreeFormat,
  content: ParseTree[],
  head: Span | undefined,
  sentence: Words,
): ParseTree {
  if (format.isMultiWord) return multiWord(category, spanOf(content));
  const children = joinWords(content, sentence);
  if (format.isCoordination && children.length > 1) return coordinationOf(category, children, sentence);
  return headedPhrase(category, children, children.length === 1 ? 0 : indexOfHolder(children, head));
}

const indexOfHolder = (children: ParseTree[], head: Span | undefined) =>
  children.findIndex(({ start, end }) => head !== undefined && start <= head.start && head.end <= end);

function constituent(category: Category, content: ParseTree[], sentence: Words, markedHead?: Span): ParseTree {
  const whole = word(category, spanOf(content));
  const severalWords = whole.end - whole.start > 1;
  if (severalWords && sentence.isListed(LIST.multiword, whole)) return multiWord(category, whole);
  const children = joinWords(markMultiWords(content, sentence), sentence);
  if (sentence.isListed(LIST.conjunction, whole)) {
    if (children.every((child) => child.lexical)) return word(category, whole, children);
    const coordination = coordinationOf(category, children, sentence);
    coordination.addsConjunct = addsOneConjunct(children, sentence);
    return coordination;
  }
  if (children.some(isAddedConjunct)) return withAddedConjuncts(category, children, sentence);
  const isFlatClause = sentence.isListed(LIST['flat-clause'], whole);
  const ended = isFlatClause ? undefined : withPostpositionJoined(children, sentence);
  if (ended) return ended.length === 1 ? ended[0] : constituent(category, ended, sentence);
  const conjuncts = countConjuncts(whole, children, sentence);
  if (conjuncts === 0) {
    const head = headIndexOf(category, children, markedHead);
    if (!isFlatClause) return headedPhrase(category, children, head);
    const isSure = markedHead !== undefined || isNamedByRule(category, children[head]?.category.name ?? '');
    return flatClause(category, children, isSure ? head : -1, sentence);
  }
  const coordination = coordinationOf(category, children.slice(0, conjuncts), sentence);
  if (conjuncts === children.length) return coordination;
  return phrase(category, [coordination, ...children.slice(conjuncts)], 0);
}

const isAddedConjunct = (child: ParseTree, index: number) => index > 0 && child.addsConjunct;

const isNamedByRule = ({ headRules }: Category, child: string) =>
  headRules.some(({ patterns }) => matchesCategory(patterns, child));

function headIndexOf({ name, headRules }: Category, children: ParseTree[], markedHead: Span | undefined): number {
  const isHeadless = headRules[0]?.patterns.length === 0;
  if (markedHead && !isHeadless) return indexOfHolder(children, markedHead);
  if (children.length === 1) return 0;
  const candidates = children.map(({ category, lexical }) => ({ category: category.name, lexical }));
  return findHead(name, candidates, headRules);
}

/** All that precedes the first added conjunct is the first one. What follows the last modifies them all. */
function withAddedConjuncts(category: Category, children: ParseTree[], sentence: Words): ParseTree {
  const first = children.findIndex(isAddedConjunct);
  const last = children.findLastIndex((child) => child.addsConjunct);
  const opening = first === 1 ? children[0] : constituent(category, children.slice(0, first), sentence);
  const added = children.slice(first, last + 1).flatMap((child) => (child.addsConjunct ? child.children : child));
  const coordination = coordinationOf(category, [opening, ...added], sentence);
  if (last === children.length - 1) return coordination;
  return phrase(category, [coordination, ...children.slice(last + 1)], 0);
}
