import { type Analysis, type Grammar, type Parse, type ParseOptions, type ParseStatus, tokensFor } from '../formalisms';
import { withinLimits } from '../rcg';
import { nearestParse } from '../review';
import { LABELLED_SETTINGS, scoreSentence, sentenceF1, TEXTTREE_SETTINGS } from '../scoring';
import { containsFrame, readFrameText, showFrame } from '../semantics/frames';
import { didYouMean } from '../text';
import { bracketTree, type Directives, generateTextTree, readTextTree, textTreesAgree } from '../texttree';
import { isLeaf, isWrapperLabel, nodesOf, normalise, type PackedTree, packTree, unpackTree, wordsOf } from '../tree';
import { findAnalysis, hasTree, parseWithTree } from './finding';
import { entails, readFormulas } from './formulas';
import { missingMeanings } from './meanings';
import type { TestCase } from './suite';
import { baseNameOf, placeholdersIn, templateGrammar, templateTokens } from './templates';

export interface Outcome {
  /** A case is `unreadable` if it names something that the grammar lacks, so it neither passes nor fails. */
  verdict: 'pass' | 'fail' | 'unreadable';
  reason?: string;
  /** Why a pass may prove nothing. */
  doubt?: string;
  status: ParseStatus;
  count: string;
  /** The best parse. */
  tree?: PackedTree;
  /** The F1 of the best parse against the expected tree or TextTree. */
  f1?: number;
  /** The ids of the parts that any of its parses uses. */
  uses: string[];
  ms: number;
}

const showParseCount = (count: string) => `${count} ${count === '1' ? 'parse' : 'parses'}`;

const FAILURES: Record<ParseStatus, string> = {
  parsed: '',
  'no-parse': 'it has no parse',
  'unknown-word': 'the grammar lacks',
  limit: 'it reached a limit',
};

const failureOf = ({ status, unknown, tokens }: Parse) =>
  [FAILURES[status], ...new Set(unknown.map((position) => `“${tokens[position]}”`))].join(' ');

export function runCase(grammar: Grammar, test: TestCase, directives: Directives, options: ParseOptions = {}): Outcome {
  const started = performance.now();
  const missing = missingSymbol(grammar, test);
  if (missing) return { verdict: 'unreadable', reason: missing, status: 'no-parse', count: '0', uses: [], ms: 0 };
  const parse = parseCase(grammar, test, options);
  const best = parse.analysis(0);
  const { reason, f1 } = withinLimits(() => judge(test, parse, best, directives)) ?? { reason: FAILURES.limit };
  const { status } = parse;
  const tree = best && packTree(best.derived);
  return {
    verdict: reason ? 'fail' : 'pass',
    reason,
    doubt: test.mustFail && status === 'unknown-word' ? `it passes, but only because ${failureOf(parse)}` : undefined,
    status,
    count: String(parse.count()),
    tree,
    f1,
    uses: parse.uses(),
    ms: performance.now() - started,
  };
}

function parseCase(grammar: Grammar, { sentence, tokens, tree }: TestCase, options: ParseOptions): Parse {
  if (grammar.written && placeholdersIn(sentence, grammar).length > 0)
    return templateGrammar(grammar).parse(templateTokens(sentence, grammar), options);
  if (tokens) return grammar.parse(tokens, options);
  const words = tree ? wordsOf(normalise(unpackTree(tree))) : tokensFor(grammar, sentence);
  return grammar.parse(words, options);
}

/** A symbol that a template or a typed tree names, and the grammar does not have. */
export function missingSymbol(
  grammar: Grammar,
  { sentence, tree, tokens }: Pick<TestCase, 'sentence' | 'tree' | 'tokens'>,
): string | undefined {
  if (!grammar.written) return undefined;
  const nodes = tree && !tokens ? nodesOf(unpackTree(tree)) : [];
  const labels = nodes.flatMap((node) => (isLeaf(node) || isWrapperLabel(node.label) ? [] : node.label));
  const named = [...placeholdersIn(sentence, grammar), ...labels];
  if (named.length === 0) return undefined;
  const known = new Set(
    grammar.written.productions.flatMap(({ lhs }) => [lhs, baseNameOf(lhs), lhs.replace(/\s/g, '_')]),
  );
  const missing = named.find((name) => !known.has(name));
  return missing && `the grammar has no symbol ${missing}${didYouMean(missing, known)}`;
}

function judge(
  test: TestCase,
  parse: Parse,
  best: Analysis | undefined,
  directives: Directives,
): { reason?: string; f1?: number } {
  const count = String(parse.count());
  if (parse.status === 'limit') return { reason: FAILURES.limit };
  if (test.mustFail) return { reason: best && `it must fail, but has ${showParseCount(count)}` };
  if (!best) return { reason: failureOf(parse), f1: (test.tree ?? test.textTree) ? 0 : undefined };
  const reasons =
    test.count && test.count !== count ? [`expected ${showParseCount(test.count)}, but it has ${count}`] : [];
  let f1: number | undefined;
  // Weights put one parse first, so that one must be right. Without them, any may be.
  const check = (what: string, isBest: boolean, isAmong: () => unknown) => {
    if (isBest) return;
    if (!isAmong()) reasons.push(`no parse has the expected ${what}`);
    else if (best.logProbability !== undefined) reasons.push(`the expected ${what} is not that of the best parse`);
  };
  if (test.tree) {
    const tree = unpackTree(test.tree);
    f1 = sentenceF1(scoreSentence(tree, best.derived, LABELLED_SETTINGS));
    check('tree', hasTree(tree)(best), () => parseWithTree(parse, tree));
  }
  if (test.textTree) {
    const bestTextTree = generateTextTree(best.derived, directives);
    const { textTree, mismatch } = readTextTree(test.textTree, bestTextTree.tokens);
    f1 ??= sentenceF1(scoreSentence(bracketTree(textTree), bracketTree(bestTextTree), TEXTTREE_SETTINGS));
    if (mismatch) reasons.push('the expected TextTree has other words');
    else
      check(
        'TextTree',
        textTreesAgree(textTree, bestTextTree),
        () => nearestParse(parse, textTree, directives)?.distance === 0,
      );
  }
  const formulas = test.semantics && readFormulas(test.semantics);
  if (formulas && !findAnalysis(parse, ({ semantics }) => entails(semantics, formulas)))
    reasons.push('no parse has the expected semantics');
  const wanted = test.frame && readFrameText({ name: test.location.file, text: test.frame });
  if (wanted && !findAnalysis(parse, ({ frame }) => frame !== undefined && containsFrame(frame, wanted))) {
    const found = (best.frame && showFrame(best.frame)) || 'none';
    reasons.push(`no parse has the expected frame (the first has ${found})`);
  }
  if (test.meanings) reasons.push(...missingMeanings(parse, test.meanings));
  return { reason: reasons.join('; ') || undefined, f1 };
}

export interface Profile {
  cases: number;
  passed: number;
  /** The share that parses, of the sentences that should, and of those that should not. */
  coverage: number | null;
  overgeneration: number | null;
  /** The mean number of parses, where that is finite. */
  ambiguity: number | null;
  /** The mean F1 of the best parses, where a tree or a TextTree is expected. */
  accuracy: number | null;
  ms: number;
}

/** The competence and performance figures of Oepen and Flickinger. One that has no sentences is null. */
export function profileOf(results: readonly (readonly [TestCase, Outcome])[]): Profile {
  const mean = (values: number[]) => (values.length > 0 ? values.reduce((a, b) => a + b) / values.length : null);
  const parsedShare = (mustFail: boolean) =>
    mean(results.filter(([test]) => test.mustFail === mustFail).map(([, { status }]) => Number(status === 'parsed')));
  const outcomes = results.map(([, outcome]) => outcome);
  return {
    cases: results.length,
    passed: outcomes.filter(({ verdict }) => verdict === 'pass').length,
    coverage: parsedShare(false),
    overgeneration: parsedShare(true),
    ambiguity: mean(outcomes.map(({ count }) => Number(count)).filter((count) => count > 0 && count < 1e300)),
    accuracy: mean(outcomes.flatMap(({ f1 }) => f1 ?? [])),
    ms: outcomes.reduce((sum, { ms }) => sum + ms, 0),
  };
}
