import type { Span } from '../tree';
import { LIST } from './categories';
import { multiWord, type ParseTree, runsOf, spanOf, unit, word } from './parsetree';
import type { Words } from './words';

// Words that are never parted from their neighbours.

const isMultiWordPart = (node: ParseTree, sentence: Words) =>
  node.lexical && node.end - node.start === 1 && sentence.isListed(LIST.multiword, node);

function hasNeighbouringParts(children: ParseTree[], sentence: Words): boolean {
  for (let at = 1; at < children.length; at++)
    if (isMultiWordPart(children[at], sentence) && isMultiWordPart(children[at - 1], sentence)) return true;
  return false;
}

export function markMultiWords(children: ParseTree[], sentence: Words): ParseTree[] {
  if (!hasNeighbouringParts(children, sentence)) return children;
  const runs = runsOf(children, (run, next) => {
    const last = run[run.length - 1];
    if (!isMultiWordPart(last, sentence) || !isMultiWordPart(next, sentence)) return false;
    return last.end === next.start || isHyphenated(last, next, sentence);
  });
  const marked: ParseTree[] = [];
  for (const run of runs) {
    const span = spanOf(run);
    if (run.length > 1 && sentence.fits(span, 'line-width')) marked.push(multiWord(run[run.length - 1].category, span));
    else for (const node of run) marked.push(node);
  }
  return marked;
}

function isHyphenated(left: Span, right: Span, sentence: Words): boolean {
  if (right.start !== left.end + 1) return false;
  const category = sentence.tags[left.end] ?? sentence.categories.none;
  return sentence.isListed(LIST.hyphen, word(category, { start: left.end, end: right.start }));
}

const isSmall = (node: ParseTree) => node.lexical || node.end - node.start === 1;

function hasAttachedWord(children: ParseTree[], sentence: Words): boolean {
  for (let at = 1; at < children.length; at++) {
    const next = children[at];
    if (isSmall(next) && (isHyphenated(children[at - 1], next, sentence) || sentence.isListed(LIST.join, next)))
      return true;
  }
  return false;
}

export function joinWords(children: ParseTree[], sentence: Words): ParseTree[] {
  if (!hasAttachedWord(children, sentence)) return children;
  const compounds = runsOf(children, (run, next) => {
    const last = run[run.length - 1];
    return isSmall(last) && isSmall(next) && isHyphenated(last, next, sentence);
  }).map((run) => unit(run, run[run.length - 1].category));
  return runsOf(compounds, (run, next) => {
    const isHost = run[0].lexical && !sentence.isListed(LIST.conjunction, run[0]);
    return isHost && isSmall(next) && spanOf(run).end === next.start && sentence.isListed(LIST.join, next);
  }).map((run) => unit(run, run[0].category));
}

/** The children with their last one joined to the clause before it, if that is a postposition. */
export function withPostpositionJoined(children: ParseTree[], sentence: Words): ParseTree[] | undefined {
  if (children.length < 2) return undefined;
  const complement = children[children.length - 2];
  const last = children[children.length - 1];
  if (!last.lexical || complement.concatenable || !sentence.isListed(LIST.postposition, last)) return undefined;
  return [...children.slice(0, -2), withEnding(complement, last)];
}

/** The phrase with a word added to its last line. Beneath it, each postposition would cost a line and a pair of braces. */
function withEnding(phrase: ParseTree, ending: ParseTree): ParseTree {
  const last = phrase.children.at(-1);
  if (phrase.lexical || !last) return unit([phrase, ending], phrase.category);
  return { ...phrase, end: ending.end, children: [...phrase.children.slice(0, -1), withEnding(last, ending)] };
}
