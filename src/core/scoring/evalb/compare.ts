import { spansCross } from '../../tree';
import { type Item, type Line, OUTCOME, type Phrase, type Run, restoreQuotes, textOf } from './line';
import { arePaired } from './parameters';

export const noCounts = () => ({ words: 0, gold: 0, test: 0, matched: 0, crossing: 0, correctTags: 0 });

export type Counts = ReturnType<typeof noCounts>;

export function compareLines(gold: Line, test: Line, run: Run): Counts {
  const counts = noCounts();
  if (run.parameters.debug > 1) run.print('\n');
  if (test.words.length === 0 || !wordsAgree(gold, test, run)) return counts;
  const goldPhrases = countedPhrases(gold);
  const testPhrases = countedPhrases(test);
  counts.words = gold.words.length;
  counts.gold = goldPhrases.length;
  counts.test = testPhrases.length;
  counts.matched = matchPhrases(gold, test, run);
  let lastCrossed: Phrase | undefined;
  for (const phrase of testPhrases) {
    if (gold.isNested && phrase.outcome === OUTCOME.matched) continue;
    const crossed = firstCrossed(goldPhrases, phrase);
    if (!crossed) continue;
    if (run.parameters.debug > 1 && crossed !== lastCrossed) run.print(describe('CROSSING', gold, crossed));
    lastCrossed = crossed;
    counts.crossing++;
  }
  for (let at = 0; at < counts.words; at++) {
    const a = gold.words[at];
    const b = test.words[at];
    const isCorrect = a.label === b.label || arePaired(run.parameters.equalLabels, a.label.name, b.label.name);
    a.outcome = b.outcome = isCorrect ? OUTCOME.matched : OUTCOME.unmatched;
    if (isCorrect) counts.correctTags++;
  }
  return counts;
}

function firstCrossed(phrases: Phrase[], phrase: Phrase): Phrase | undefined {
  for (let at = 0; at < phrases.length; at++) if (spansCross(phrases[at], phrase)) return phrases[at];
  return undefined;
}

function wordsAgree(gold: Line, test: Line, run: Run): boolean {
  if (gold.words.length !== test.words.length) restoreQuotes(gold, test, run);
  if (gold.words.length !== test.words.length) {
    run.complain(`Length unmatch (${gold.words.length}|${test.words.length})`);
    return false;
  }
  for (let at = 0; at < gold.words.length; at++) {
    if (sameBytes(gold.bytes, gold.words[at], test.bytes, test.words[at])) continue;
    const a = textOf(gold, gold.words[at]);
    const b = textOf(test, test.words[at]);
    if (arePaired(run.parameters.equalWords, a, b)) continue;
    run.complain(`Words unmatch (${a}|${b})`);
    return false;
  }
  return true;
}

function sameBytes(aBytes: Uint8Array, a: Item, bBytes: Uint8Array, b: Item): boolean {
  const length = a.to - a.from;
  if (length !== b.to - b.from) return false;
  for (let at = 0; at < length; at++) if (aBytes[a.from + at] !== bBytes[b.from + at]) return false;
  return true;
}

function countedPhrases({ phrases }: Line): Phrase[] {
  return phrases.filter((phrase) => {
    const counts = phrase.start !== phrase.end && !phrase.label.deletesPhrase;
    phrase.outcome = counts ? OUTCOME.unmatched : OUTCOME.deleted;
    return counts;
  });
}

/** Each gold phrase takes the first free test phrase that fits. */
function matchPhrases(gold: Line, test: Line, { parameters, print }: Run): number {
  const { labelled, equalLabels } = parameters;
  const mislabelled = parameters.debug > 1 ? new Set<Phrase>() : undefined;
  let matched = 0;
  for (const a of gold.phrases) {
    let spanFound = a.outcome === OUTCOME.deleted;
    for (let at = 0; at < test.phrases.length; at++) {
      const b = test.phrases[at];
      if (mislabelled) print(describePair(a, b));
      if (a.start !== b.start || a.end !== b.end || a.outcome !== b.outcome || b.outcome !== OUTCOME.unmatched)
        continue;
      spanFound = true;
      if (
        !labelled ||
        a.label.category === b.label.category ||
        arePaired(equalLabels, a.label.category, b.label.category)
      ) {
        a.outcome = b.outcome = OUTCOME.matched;
        matched++;
        break;
      }
      if (mislabelled) {
        mislabelled.add(b);
        print(describe('LABEL', gold, a));
      }
    }
    if (mislabelled && !spanFound) print(describe('BRACKET', gold, a));
  }
  if (mislabelled) {
    for (const b of test.phrases) {
      if (b.outcome === OUTCOME.unmatched && !mislabelled.has(b)) print(describe('EXTRA', test, b));
    }
  }
  return matched;
}

const describe = (kind: string, line: Line, phrase: Phrase) =>
  `  ${kind}[${phrase.start}-${phrase.end - 1}]: ${textOf(line, phrase)}\n`;

const describePair = (a: Phrase, b: Phrase) =>
  `1.res=${a.outcome}, 2.res=${b.outcome}, 1.start=${a.start}, 2.start=${b.start}, 1.end=${a.end}, 2.end=${b.end}\n`;
