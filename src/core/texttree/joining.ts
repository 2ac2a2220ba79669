import type { Span } from '../tree';
import { type ParseTree, runsOf, spanOf, unit, word } from './parsetree';
import type { Words } from './words';

// Words that are never parted from their neighbours.

export function markMultiWords(children: ParseTree[], sentence: Words): ParseTree[] {
  const isPart = (node: ParseTree) =>
    node.lexical && node.end - node.start === 1 && sentence.isListed('multiword', node);
  if (!children.some((child, at) => at > 0 && isPart(child) && isPart(children[at - 1]))) return children;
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

export function joinWords(children: ParseTree[], sentence: Words): ParseTree[] {
  const isSmall = (node: ParseTree) => node.lexical || node.end - node.start === 1;
  const isAttached = (next: ParseTree, at: number) =>
    at > 0 && isSmall(next) && (isHyphenated(children[at - 1], next, sentence) || sentence.isListed('join', next));
  if (!children.some(isAttached)) return children;
  const compounds = runsOf(children, (run, next) => {
    const last = run[run.length - 1];
    return isSmall(last) && isSmall(next) && isHyphenated(last, next, sentence);
  }).map((run) => unit(run, run[run.length - 1].category));
  return runsOf(compounds, (run, next) => {
    const isHost = run[0].lexical && !sentence.isListed('conjunction', run[0]);
    return isHost && isSmall(next) && spanOf(run).end === next.start && sentence.isListed('join', next);
  }).map((run) => unit(run, run[0].category));
}

/** The children with their last one joined to the clause before it, if that is a postposition. */
export function withPostpositionJoined(children: ParseTree[], sentence: Words): ParseTree[] | undefined {
  if (children.length < 2) return undefined;
  const complement = children[children.length - 2];
  const last = children[children.length - 1];
  if (!last.lexical || complement.concatenable || !sentence.isListed('postposition', last)) return undefined;
  return [...children.slice(0, -2), withEnding(complement, last)];
}

/** The phrase with a word added to its last line. Beneath it, each postposition would cost a line and a pair of braces. */
function withEnding(phrase: ParseTree, ending: ParseTree): ParseTree {
  const last = phrase.children.at(-1);
  if (phrase.lexical || !last) return unit([phrase, ending], phrase.category);
  return { ...phrase, end: ending.end, children: [...phrase.children.slice(0, -1), withEnding(last, ending)] };
}
