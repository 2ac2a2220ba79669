import type { ParseOptions } from '../../formalisms';
import { bracketSpans, isPunctuation, type TextTree, withoutPunctuation } from '../../texttree';
import { type Span, spanKey, spansCross } from '../../tree';

/** Memoises a test of spans, since a parser repeats it for each of its symbols. */
function memoise(test: (span: Span) => boolean, length: number): (span: Span) => boolean {
  const answers = new Map<number, boolean>();
  return (span) => {
    const key = span.start * (length + 1) + span.end;
    const answer = answers.get(key) ?? test(span);
    answers.set(key, answer);
    return answer;
  };
}

/**
 * Returns a test of whether a span covers a line's bracket and more, without being a bracket itself. Such a span is
 * seldom a phrase.
 */
export function runsOfSisters(wanted: TextTree): (span: Span) => boolean {
  const { tokens } = wanted;
  const inWords = (span: Span) => withoutPunctuation(span, tokens);
  const brackets = bracketSpans(wanted);
  const bracketKeys = new Set([...brackets, inWords({ start: 0, end: tokens.length })].map(spanKey));
  const pairKeys = new Set(wanted.pairs.map((pair) => spanKey(inWords(pair))));
  const lineStarts = new Set(wanted.lines.map((line) => inWords(line).start));
  return memoise((given) => {
    const span = inWords(given);
    if (bracketKeys.has(spanKey(span)) || !lineStarts.has(span.start)) return false;
    const starting = brackets.filter(({ start }) => start === span.start);
    const first = starting.find(({ end }) => end < span.end);
    if (!first) return false;
    // A pair that only opens a line is not the line's bracket.
    return !pairKeys.has(spanKey(first)) || starting.every(({ end }) => end < span.end);
  }, tokens.length);
}

/**
 * Options that hold a parser to what a TextTree nearly always means, so that its probabilities are those of the parses
 * that are left: a bracket of several words is a phrase, and lines that stand level make no phrase of their own.
 */
export function strictlyGuidedBy(wanted: TextTree): ParseOptions {
  const { tokens } = wanted;
  const inWords = (span: Span) => withoutPunctuation(span, tokens);
  const keysOf = (spans: Span[]) => new Set(spans.map((span) => spanKey(inWords(span))));
  const brackets = bracketSpans(wanted);
  // A multi-word, or a coordination of words, is often only a part of a flat phrase.
  const looseKeys = keysOf(wanted.pairs.filter(({ bracket }) => bracket !== '{'));
  const phrases = brackets.filter((span) => span.end - span.start > 1 && !looseKeys.has(spanKey(span)));
  const phraseKeys = keysOf(phrases);
  const isRunOfSisters = runsOfSisters(wanted);
  const allowsSpan = (given: Span) => {
    const span = inWords(given);
    if (brackets.some((bracket) => spansCross(span, bracket))) return false;
    return !isRunOfSisters(span);
  };
  const allowsPrefix = (given: Span) => {
    const span = inWords(given);
    if (phrases.some((phrase) => spansCross(span, phrase))) return false;
    const goesOn = given.end === span.end && given.end < tokens.length && !isPunctuation(tokens[given.end]);
    return !(goesOn && phraseKeys.has(spanKey(span)));
  };
  return {
    pruning: 'wide',
    allowsSpan: memoise(allowsSpan, tokens.length),
    allowsPrefix: memoise(allowsPrefix, tokens.length),
  };
}
