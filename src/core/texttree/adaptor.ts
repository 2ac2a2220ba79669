import { withoutGaps } from '../collections';
import {
  categoryOf,
  findHead,
  foldTree,
  isLeaf,
  isPreterminal,
  matchesCategory,
  type Span,
  someNode,
  type Tree,
  type TreeFormat,
  type TreeNode,
  wordsOf,
} from '../tree';
import { addsOneConjunct, coordinationOf, countConjuncts } from './coordination';
import type { Directives } from './directives';
import { flatClause } from './flat-clauses';
import { joinWords, markMultiWords, withPostpositionJoined } from './joining';
import { headed, type ParseTree, phrase, spanOf, word } from './parsetree';
import { isMarkedHead, projectionOf } from './projection';
import { isPunctuation } from './texttree';
import { Words } from './words';

const isTrace = (node: TreeNode) => (isLeaf(node) ? node.word === '' : node.label === '-NONE-');

function withoutTraces(tree: Tree): Tree | undefined {
  if (!someNode(tree, isTrace)) return tree;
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
  const overt = withoutGaps(trees.map(withoutTraces)).map((tree) => projectionOf(tree, directives).tree);
  const sentence = new Words(overt.length === 1 ? wordsOf(overt[0]) : overt.flatMap(wordsOf), directives);
  let position = 0;
  const parseTrees = overt.map((tree) =>
    foldTree<ParseTree | undefined>(
      tree,
      () => parseTreeOfWord(position++),
      (node, values) => parseTreeOfPhrase(node, values, sentence),
    ),
  );
  return { parseTrees: withoutGaps(parseTrees), sentence };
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
    const tagged = word(category, values[0]);
    tagged.multiWord = node.format?.isMultiWord ?? false;
    return overtWord(tagged, sentence);
  }
  const content = withoutGaps(
    values.map((child, index) => (child && isLeaf(node.children[index]) ? overtWord(child, sentence) : child)),
  );
  if (content.length === 0) return undefined;
  if (!node.format) {
    const isMarked = (child: TreeNode) => isMarkedHead(child, sentence.directives);
    const marked = node.children.findIndex(isMarked);
    return constituent(category, content, sentence, marked < 0 ? undefined : values[marked]);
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
  const isFlatClause = sentence.isListed('flat-clause', whole);
  const ended = isFlatClause ? undefined : withPostpositionJoined(children, sentence);
  if (ended) return ended.length === 1 ? ended[0] : constituent(category, ended, sentence);
  const conjuncts = countConjuncts(whole, children, sentence);
  if (conjuncts === 0) {
    const rules = sentence.headRulesOf(category);
    const isHeadless = rules[0]?.patterns.length === 0;
    const head = markedHead && !isHeadless ? indexOfHolder(children, markedHead) : findHead(category, children, rules);
    if (!isFlatClause) return headed(category, children, head, sentence);
    const isByRule = rules.some(({ patterns }) => matchesCategory(patterns, children[head]?.category ?? ''));
    return flatClause(category, children, markedHead || isByRule ? head : -1, sentence);
  }
  const coordination = coordinationOf(category, children.slice(0, conjuncts), sentence);
  if (conjuncts === children.length) return coordination;
  return phrase(category, [coordination, ...children.slice(conjuncts)], 0, sentence);
}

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
