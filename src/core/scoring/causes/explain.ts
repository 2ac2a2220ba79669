import { sum } from 'd3';
import type { Tree } from '../../tree';
import { positionsOf } from '../places';
import { pairedWords, type Token } from '../prepare';
import type { SentenceScore } from '../sentence';
import type { ScoreSettings } from '../settings';
import type { Classify } from './classes';
import { attachedBy, type Cause, causeOf } from './naming';
import { treeOfBrackets } from './nodes';
import { Search } from './search';

/** One mistake of a parser, which may cost several brackets or arcs. */
export interface ParseError<Name extends string = string> {
  cause: Name;
  /** The missing and the surplus ones. */
  cost: number;
  /** The positions, in the gold sentence, of the words that are moved or whose phrase is wrong. */
  positions: number[];
}

export interface ScoredPair {
  gold: Tree;
  test?: Tree;
  score: Pick<SentenceScore, 'status' | 'brackets' | 'goldBrackets' | 'testBrackets' | 'matched'>;
}

const MAX_WORDS = 250;

const wrongBrackets = ({ goldBrackets, testBrackets, matched }: ScoredPair['score']) =>
  goldBrackets + testBrackets - 2 * matched;

/** The search at its start, or else why there is none. */
export function searchFor({ gold, test, score }: ScoredPair, settings: ScoreSettings) {
  if (!test || score.status !== 'scored') return 'no-parse';
  const words = pairedWords(gold, test, settings);
  if (words.gold.length > MAX_WORDS) return 'too-large';
  const tagsOf = (tokens: Token[]) => tokens.map(({ tag = '' }) => tag);
  const parse = treeOfBrackets(score.brackets.test, tagsOf(words.test));
  const goal = treeOfBrackets(score.brackets.gold, tagsOf(words.gold));
  return { search: new Search(parse, goal, settings.labelled), words: words.gold };
}

/** The steps from a parse to its gold tree, in order. Their costs add up to its wrong brackets. */
export function errorsOf(pair: ScoredPair, settings: ScoreSettings, classify: Classify): ParseError<Cause>[] {
  const cost = wrongBrackets(pair.score);
  if (cost === 0) return [];
  const start = searchFor(pair, settings);
  if (typeof start === 'string') return [{ cause: start, cost, positions: [] }];
  const { search, words } = start;
  const errors: ParseError<Cause>[] = [];
  for (let step = search.next(); step; step = search.next()) {
    const cause = causeOf(step, search.gold, classify);
    const nodes = attachedBy(step, cause) ?? ('run' in step ? step.run : [step.node]);
    const positions = nodes.flatMap(({ place }) => positionsOf(place).map((at) => words[at].position));
    errors.push({ cause, cost: step.mended, positions });
    search.take(step);
  }
  const left = cost - sum(errors, (error) => error.cost);
  return left > 0 ? [...errors, { cause: 'too-large', cost: left, positions: [] }] : errors;
}
