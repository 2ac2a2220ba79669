import {
  type Diagnostic,
  didYouMean,
  errorAt,
  hasErrors,
  type Location,
  type SourceFile,
  startOf,
  warningAt,
} from '../../text';
import type { Tree } from '../../tree';
import type { GrammarReading, ReadOptions } from '../grammar';
import { withAdditions } from './additions';
import { isAdditionsFile } from './additions-file';
import { estimateForParsing } from './estimate';
import { linesOf, readCounts } from './file';
import { treebankGrammar } from './grammar';
import type { LatentGrammar } from './latent';
import { readLearned } from './learned-file';
import { binariseLessons, withLessons } from './lessons/counts';
import { isLessonsFile, readLessons } from './lessons/file';
import { countsFromScratch, isBlankGrammar } from './lessons/from-nothing';
import { ROOT } from './names';
import { type PackedEstimates, packEstimates, unpackEstimates } from './packed';

function readFile(file: SourceFile) {
  const lines = linesOf(file);
  const { counts, diagnostics } = readCounts(file, lines);
  return { file, counts, refinements: readLearned(file, diagnostics, lines), diagnostics };
}

/** For each session, the file last read, so that typing in the additions does not read it again. */
const lastRead = new WeakMap<object, ReturnType<typeof readFile>>();

/** A grammar file's estimates. Returns undefined if it has gaps, or any fault that a reading would have to report. */
export function estimatesOf(file: SourceFile): PackedEstimates | undefined {
  const { counts, diagnostics } = readCounts(file);
  const isSound = diagnostics.length === 0 && checkCounts(counts, ROOT, startOf(file.name)).length === 0;
  const hasGaps = counts.rules.some(({ yieldFunction }) => yieldFunction);
  return isSound && !hasGaps ? packEstimates(estimateForParsing(counts)) : undefined;
}

function readWithEstimates(file: SourceFile, estimates: PackedEstimates): GrammarReading {
  const diagnostics: Diagnostic[] = [];
  const refinements = readLearned(file, diagnostics);
  if (hasErrors(diagnostics)) return { diagnostics };
  return { grammar: treebankGrammar('induced', unpackEstimates(estimates, file.name), ROOT, refinements), diagnostics };
}

export function readInduced(file: SourceFile, options: ReadOptions): GrammarReading {
  const { axiom = ROOT, others = [], additions = [], session = {}, estimates } = options;
  const isChanged = additions.length > 0 || others.some((other) => isAdditionsFile(other) || isLessonsFile(other));
  if (estimates && axiom === ROOT && !isChanged) return readWithEstimates(file, estimates);
  const last = lastRead.get(session);
  const read = last?.file.name === file.name && last.file.text === file.text ? last : readFile(file);
  lastRead.set(session, read);
  const { refinements } = read;
  const diagnostics = [...read.diagnostics];
  if (hasErrors(diagnostics)) return { diagnostics };
  const lessons = readLessons(others.filter(isLessonsFile), session, diagnostics);
  const isBlank = isBlankGrammar(file);
  const learned = isBlank ? countsFromScratch(lessons, session) : taught(read.counts, lessons);
  const counts = withAdditions(learned, additions.length > 0 ? additions : others.filter(isAdditionsFile), diagnostics);
  const problems = [...diagnostics, ...checkCounts(counts, axiom, startOf(file.name))];
  if (hasErrors(problems)) return { diagnostics: problems };
  const hasOwnRules = counts.rules.some((rule, at) => rule !== learned.rules[at]);
  const ownSymbolsFrom = hasOwnRules ? learned.symbols.length : undefined;
  const latent = estimateForParsing(counts);
  return {
    grammar: treebankGrammar('induced', latent, axiom, { ...refinements, ownSymbolsFrom, isUncalibrated: isBlank }),
    diagnostics: problems,
  };
}

/** An accepted tree is more like the text in hand than the grammar's own trees are, so it counts for this many. */
const LESSON_WEIGHT = 3;

function taught(counts: LatentGrammar, lessons: readonly Tree[]): LatentGrammar {
  const hasGaps = counts.rules.some(({ yieldFunction }) => yieldFunction);
  return withLessons(counts, binariseLessons(lessons, hasGaps), LESSON_WEIGHT);
}

function checkCounts(counts: LatentGrammar, axiom: string, top: Location): Diagnostic[] {
  const { symbols, rules, words, wordSources } = counts;
  const defined = new Map<number, Location | undefined>();
  const uses = new Map<number, Location | undefined>();
  for (const { parent, left, right, source } of rules) {
    defined.set(parent, source);
    uses.set(left, source).set(right, source);
  }
  if (!defined.has(symbols.indexOf(axiom)))
    return [errorAt(top, `the start symbol ${axiom} has no rule${didYouMean(axiom, symbols)}`)];
  const gapped = rules.find(({ parent, yieldFunction }) => symbols[parent] === axiom && yieldFunction?.includes(','));
  if (gapped) return [errorAt(gapped.source ?? top, `the start symbol ${axiom} must have no gap`)];
  if (words.size === 0) return [errorAt(top, 'expected at least one word, such as "pear" NN 1')];
  words.forEach((tags, word) => {
    for (let at = 0; at < tags.length; at++)
      if (!defined.has(tags[at].tag)) defined.set(tags[at].tag, wordSources?.get(word));
  });
  return symbols.flatMap((name, symbol) => {
    if (!defined.has(symbol)) return warningAt(uses.get(symbol) ?? top, `${name} is used, but has no rule and no word`);
    if (uses.has(symbol) || name === axiom || name === ROOT) return [];
    return warningAt(defined.get(symbol) ?? top, `${name} is unreachable: no rule has it on its right-hand side`);
  });
}
