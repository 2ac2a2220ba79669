import type { Analysis, ParseOptions, ParseSet } from '../formalisms';
import { bracketSpans, type Directives, generateTextTree, type TextTree, withoutPunctuation } from '../texttree';
import { type Span, spanKey, spansCross } from '../tree';

/** How many parses of each set have their TextTree made and compared. */
const MAX_COMPARED = 150;

interface Nearest {
  analysis: Analysis;
  /** The TextTree of the parse. */
  textTree: TextTree;
  /** How many brackets only one of the two TextTrees has. */
  distance: number;
  rank: number;
}

/** Options that keep pruning from losing what the correction wants (Newman 2005, section 8). */
export function optionsGuidedBy(wanted: TextTree): ParseOptions {
  const brackets = bracketSpans(wanted);
  return { pruning: 'wide', allowsSpan: (span) => !crossesAny(span, brackets, wanted.tokens) };
}

const crossesAny = (span: Span, brackets: Span[], tokens: readonly string[]) => {
  const words = withoutPunctuation(span, tokens);
  return brackets.some((bracket) => spansCross(words, bracket));
};

/** The number of brackets that only one of two TextTrees has. The first is given by the `spanKey`s of its brackets. */
export function bracketDistance(keys: ReadonlySet<string>, brackets: readonly Span[]): number {
  const shared = brackets.filter((span) => keys.has(spanKey(span))).length;
  return keys.size + brackets.length - 2 * shared;
}

/**
 * The best parse whose TextTree agrees with the wanted one, or else the nearest that was found. A TextTree's brackets
 * are nearly always phrases, so the forest is first cut down to the parses that have them. What is left is searched
 * best first, and so are the wider sets, for the brackets that are not.
 */
export function nearestParse(all: ParseSet, wanted: TextTree, directives: Directives): Nearest | undefined {
  const { tokens } = wanted;
  const brackets = bracketSpans(wanted);
  const keys = new Set(brackets.map(spanKey));
  let nearest: Nearest | undefined;
  for (const parses of narrowestFirst(all, brackets, tokens)) {
    for (let rank = 0; rank < MAX_COMPARED; rank++) {
      const analysis = parses.analysis(rank);
      if (!analysis) break;
      const textTree = generateTextTree(analysis.derived, directives);
      const distance = bracketDistance(keys, bracketSpans(textTree));
      if (distance < (nearest?.distance ?? Infinity)) nearest = { analysis, textTree, distance, rank };
      if (distance === 0) return nearest;
    }
  }
  return nearest;
}

function narrowestFirst(all: ParseSet, brackets: Span[], tokens: readonly string[]): ParseSet[] {
  const count = all.count();
  if (count !== 'infinite' && count <= MAX_COMPARED) return [all];
  const uncrossed = all.withPhrase((span) => crossesAny(span, brackets, tokens), false);
  let bracketed = uncrossed.count() === 0n ? all : uncrossed;
  for (const bracket of brackets) {
    const isOver = (span: Span) =>
      span.start <= bracket.start &&
      span.end >= bracket.end &&
      spanKey(withoutPunctuation(span, tokens)) === spanKey(bracket);
    const left = bracketed.withPhrase(isOver, true);
    if (left.count() !== 0n) bracketed = left;
  }
  return [bracketed, uncrossed, all];
}
