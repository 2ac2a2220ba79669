// How version 1 labelled a correction. It is frozen: upgraded trees must be those that version 1 exported.
import { bracketSpans, lineAt, type TextTree, withoutPunctuation } from '../../texttree';
import {
  categoryOf,
  isLeaf,
  isPreterminal,
  isWrapperLabel,
  makeContinuous,
  type Phrase,
  phrasesOf,
  type Span,
  spanKey,
  spansCross,
  type Tree,
  taggedWords,
  treeOfPhrases,
} from '../../tree';

/** The provenance of a node whose label or extent no parser gave. */
const GUESSED = 'guessed';

/** The phrase that a line makes, by the tag of its first word. */
const PHRASES: [RegExp, string][] = [
  [/^(?:IN|TO|ADP|P|PREP)$/i, 'PP'],
  [/^(?:V|MD|AUX)/i, 'VP'],
  [/^(?:RB|ADV)/i, 'ADVP'],
  [/^W/, 'WHNP'],
];

/**
 * A labelled tree for a corrected TextTree, from the tree of the one that was shown. A phrase whose line gained or lost
 * dependants is stretched to suit. One that crosses a corrected bracket goes, and a bracket that is new gets a guess.
 */
export function transferLabels(given: Tree | undefined, shown: TextTree, corrected: TextTree): Tree {
  const { tokens } = corrected;
  const tree = makeContinuous(given ?? flatTree(tokens));
  const words = taggedWords(tree);
  const before = given ? bracketSpans(shown) : [];
  const after = bracketSpans(corrected);
  const [wasThere, isThere] = [before, after].map((spans) => new Set(spans.map(spanKey)));
  const added = after.filter((span) => !wasThere.has(spanKey(span)));
  const trimmed = (span: Span) => withoutPunctuation(span, tokens);

  const kept: Phrase[] = [];
  const keep = (phrase: Phrase) => {
    if (phrase.start >= phrase.end || added.some((bracket) => spansCross(trimmed(phrase), bracket))) return;
    const fitting = [phrase, { ...phrase, ...trimmed(phrase) }].find(
      (span) => !kept.some((other) => spansCross(span, other)),
    );
    const isRepeat = (other: Phrase) =>
      categoryOf(other.node.label) === categoryOf(phrase.node.label) &&
      spanKey(trimmed(other)) === spanKey(trimmed(phrase));
    if (fitting && !(phrase.node.provenance === GUESSED && kept.some(isRepeat))) kept.push(fitting);
  };
  const phrases = phrasesOf(tree).filter(
    ({ node }) => !isPreterminal(node) && !(node === tree && isWrapperLabel(node.label)),
  );
  for (const phrase of phrases) {
    const span = trimmed(phrase);
    // The outermost line that ends with the phrase, of those that the phrase has words of.
    const bracket = before.find(
      ({ start, end }) => end === span.end && shown.lines[lineAt(shown, start)].end > span.start,
    );
    const isChanged = bracket && !isThere.has(spanKey(bracket));
    const end = isChanged ? added.find(({ start }) => start === bracket.start)?.end : undefined;
    if (end === undefined || end <= span.start) {
      if (
        !isChanged ||
        spanKey(bracket) !== spanKey(span) ||
        corrected.lines.every(({ start }) => start <= span.start || start >= span.end)
      )
        keep(phrase);
      continue;
    }
    // A noun phrase takes a modifier by adjunction, so its old self stays inside.
    const isBase =
      /^(?:WH)?NP/i.test(phrase.node.label) &&
      phrase.node.children.every((child) => isLeaf(child) || isPreterminal(child));
    if (isBase && end > span.end) keep(phrase);
    keep({ ...phrase, end, node: { ...phrase.node, provenance: GUESSED } });
  }
  for (const bracket of added.toReversed()) {
    if (kept.some((phrase) => spanKey(trimmed(phrase)) === spanKey(bracket))) continue;
    const pair = corrected.pairs.find((each) => spanKey(trimmed(each)) === spanKey(bracket));
    const first = words[bracket.start];
    const tag = isLeaf(first) ? '' : first.label;
    const guess = PHRASES.find(([pattern]) => pattern.test(tag))?.[1] ?? 'NP';
    const isClause = pair?.bracket === '{' && lineAt(corrected, bracket.start) < lineAt(corrected, bracket.end - 1);
    if (pair?.bracket === '|') continue;
    const phraseLabel = given ? guess : 'X';
    keep({ ...bracket, node: { label: isClause ? 'S' : phraseLabel, children: [], provenance: GUESSED } });
  }
  return treeOfPhrases(isWrapperLabel(tree.label) ? tree.label : 'ROOT', kept, words);
}

const flatTree = (tokens: readonly string[]): Tree => ({
  label: 'ROOT',
  children: tokens.map((word, position) => ({ label: 'X', children: [{ word, position }] })),
});
