import { type Part, sentencesFor, tokensFor } from '../src/core/formalisms';
import { outlineOf, SymbolIndex } from '../src/core/language';
import { withinLimits } from '../src/core/rcg';
import { PRESETS } from '../src/core/scoring';
import {
  changeBetween,
  editsBetween,
  type GenerationOptions,
  generate,
  type LineEdit,
  likelihoodOfChange,
  type MinedSentence,
  missingSymbol,
  type Outcome,
  readSuite,
  responsibleEdits,
  revise,
  runCase,
  type Suggestion,
  type Suite,
  suggestEntries,
  suspectsOf,
  type TestCase,
  whyNot,
  withAdditions,
  withEdits,
} from '../src/core/testing';
import { errorAt, type SourceFile } from '../src/core/text';
import { directivesFor } from '../src/core/texttree';
import { type PackedTree, packTree, unpackTree } from '../src/core/tree';
import { type ComparedParses, compareParses } from './compared-parses';
import type { GrammarCheck } from './grammar-files';
import { compiledGrammar, type GrammarSettings } from './grammars';

/** A grammar as it stands, or as it stood. */
export interface GrammarState {
  files: readonly SourceFile[];
  grammar?: string;
  directives?: string;
  settings?: GrammarSettings;
}

/** A batch comes back after this long, so that a newer edit does not wait. */
const BATCH_MS = 80;
const LIMITS = { timeoutMs: 5000, maxBytes: 1 << 29 };
const BLAME_MS = 15_000;

function compile({ files, grammar: name, directives, settings }: GrammarState) {
  const file = files.find((each) => each.name === name);
  const others = files.filter((other) => other !== file && other.name !== directives);
  const grammar = file && compiledGrammar({ file, others, settings }).grammar;
  return {
    grammar,
    directives: directivesFor(files.find((each) => each.name === directives)),
    options: { ...settings, ...LIMITS },
  };
}

function compileOrSay(state: GrammarState) {
  const { grammar, ...rest } = compile(state);
  if (!grammar)
    throw new Error(
      state.grammar ? 'The grammar has errors. See the Grammar workspace.' : 'This project has no grammar.',
    );
  return { grammar, ...rest };
}

/** Maps as many as fit in a batch. */
function some<T, Result>(items: readonly T[], work: (item: T) => Result): Result[] {
  const end = performance.now() + BATCH_MS;
  const results: Result[] = [];
  while (results.length < items.length && (results.length === 0 || performance.now() < end))
    results.push(work(items[results.length]));
  return results;
}

function readSuites(files: SourceFile[]): Suite {
  const suites = files.map(readSuite);
  return { cases: suites.flatMap(({ cases }) => cases), diagnostics: suites.flatMap(({ diagnostics }) => diagnostics) };
}

function checkSuite(file: SourceFile, state: GrammarState): GrammarCheck {
  const { cases, diagnostics } = readSuite(file);
  const { grammar } = compile(state);
  const missing = cases.flatMap((test) => {
    const problem = grammar && missingSymbol(grammar, test);
    return problem ? [errorAt(test.location, problem)] : [];
  });
  return { diagnostics: [...diagnostics, ...missing] };
}

/** The outcomes of the first cases. Nothing if the grammar has errors. */
function runSome(state: GrammarState, cases: TestCase[]): Outcome[] | undefined {
  const { grammar, directives, options } = compile(state);
  return grammar && some(cases, (test) => runCase(grammar, test, directives, options));
}

/** The indices of the cases, those that the edits are likeliest to change first. */
function likeliestFirst(
  before: readonly SourceFile[],
  after: readonly SourceFile[],
  results: [TestCase, Outcome | undefined][],
): number[] {
  const likelihood = likelihoodOfChange(editsBetween(before, after));
  const weights = results.map(([test, outcome]) => likelihood(test, outcome));
  return [...results.keys()].sort((a, b) => weights[b] - weights[a]);
}

export interface Culprit extends LineEdit {
  /** Such as "class Subject". */
  name: string;
}

function blame(before: GrammarState, after: GrammarState, test: TestCase): Culprit[] {
  const outcomeOf = (files: readonly SourceFile[]) => runSome({ ...after, files }, [test])?.[0];
  const [old, now] = [runSome(before, [test])?.[0], outcomeOf(after.files)];
  const change = changeBetween(old, now);
  const brings = (edits: LineEdit[]) => changeBetween(old, outcomeOf(withEdits(before.files, edits))) === change;
  const edits = change
    ? responsibleEdits(editsBetween(before.files, after.files), brings, performance.now() + BLAME_MS)
    : [];
  const [oldIndex, index] = [before, after].map(
    ({ files, grammar }) =>
      new SymbolIndex(
        files.filter(({ name }) => edits.some(({ file }) => file === name)),
        grammar,
      ),
  );
  return edits.map((edit) => {
    const [within, line] = edit.added?.trim() ? [index, edit.line] : [oldIndex, edit.oldLine];
    const entry = outlineOf(within, edit.file).findLast(({ at, end }) => at.line <= line && line <= end);
    return { ...edit, name: entry ? `${entry.kind === 'symbol' ? 'rule for' : entry.kind} ${entry.name}` : edit.file };
  });
}

function compareOutcomes(state: GrammarState, sides: { name: string; tree?: PackedTree }[]): ComparedParses {
  const parses = sides.map(({ name, tree }) => ({ name, tree: tree === undefined ? undefined : unpackTree(tree) }));
  return compareParses(
    parses,
    directivesFor(state.files.find(({ name }) => name === state.directives)),
    PRESETS['all-tokens'],
  );
}

function unusedParts(state: GrammarState, used: string[]): { total: number; parts: Part[] } {
  const ids = new Set(used);
  const parts = compileOrSay(state).grammar.parts();
  return { total: parts.length, parts: parts.filter(({ id }) => !ids.has(id)) };
}

function explainTree(state: GrammarState, text: string) {
  const { grammar, directives, options } = compileOrSay(state);
  const { wanted, best, ...answer } = whyNot(grammar, text, directives, options);
  return { ...answer, wanted: packTree(wanted), best: best && packTree(best) };
}

const splitCorpus = (state: GrammarState, text: string): string[] =>
  sentencesFor(compileOrSay(state).grammar, text).map((sentence) => sentence.text);

function mineSome(state: GrammarState, sentences: string[]): MinedSentence[] {
  const { grammar, options } = compileOrSay(state);
  return some(sentences, (sentence) => {
    const { tokens, status, unknown } = grammar.parse(tokensFor(grammar, sentence), options);
    return { tokens, status, unknown };
  });
}

const MAX_SUSPECTS = 500;
const MAX_TRIED = 20;

const rankSuspects = (corpus: MinedSentence[]) => suspectsOf(corpus).slice(0, MAX_SUSPECTS);

function suggest(state: GrammarState, word: string, sentences: MinedSentence[]): Suggestion[] {
  const { grammar, options } = compileOrSay(state);
  const compileWith = (additions: SourceFile[]) => {
    const changed = withAdditions(state.files, additions);
    return compile({
      ...state,
      files: [...state.files.filter(({ name }) => !changed.some((file) => file.name === name)), ...changed],
    }).grammar;
  };
  return suggestEntries(grammar, word, sentences.slice(0, MAX_TRIED), compileWith, options);
}

function generateSentences(state: GrammarState, options: GenerationOptions, count: number) {
  const { grammar } = compileOrSay(state);
  const sentences: string[] = [];
  const isWhole = withinLimits(() => {
    for (const sentence of generate(grammar, state.grammar ?? '', { ...options, ...LIMITS }))
      if (sentences.push(sentence) >= count) return false;
    return true;
  });
  return {
    sentences,
    ending: isWhole === undefined ? ('limit' as const) : isWhole ? ('all' as const) : ('count' as const),
    canRevise: grammar.written !== undefined,
  };
}

function reviseGrammar(state: GrammarState, counterExamples: string[], compact: boolean) {
  const name = state.grammar ?? '';
  const revision = revise(compileOrSay(state).grammar, name, counterExamples, { compact });
  return {
    ...revision,
    edits: editsBetween(
      state.files.filter((file) => file.name === name),
      [{ name, text: revision.text }],
    ),
  };
}

export const testing = {
  readSuites,
  checkSuite,
  runSome,
  likeliestFirst,
  blame,
  compareOutcomes,
  editsBetween,
  unusedParts,
  explainTree,
  splitCorpus,
  mineSome,
  rankSuspects,
  suggest,
  generateSentences,
  reviseGrammar,
};
