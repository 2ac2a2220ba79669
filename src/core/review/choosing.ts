import { bestOf, type Parse, type Question, replayDecisions } from '../formalisms';
import type { Count } from '../rcg';
import { type Directives, differingWords, generateTextTree, type TextTree, writeTextTree } from '../texttree';
import { packTree, type Tree } from '../tree';
import { type Change, changesBetween } from './changes';
import type { Candidate } from './editing';
import type { SentenceDraft } from './schema';

const MAX_QUESTIONS = 5;
const MAX_ALTERNATIVES = 5;

export interface Alternative extends Candidate {
  /** The positions of the words that are not placed as in the other alternatives. */
  differing: number[];
  /** How this parse differs from the best one. */
  changes?: Change[];
  /** The lines to show, from 0, if not all. */
  excerpt?: number[];
}

export interface Choice {
  total: Count;
  left: Count;
  pruned: boolean;
  /** The indices of the decisions that no parse fits any more. */
  lapsed: number[];
  questions: Question[];
  alternatives: Alternative[];
}

/** The lines that hold any of these words, each with the line that it hangs from. */
function linesAround({ lines }: TextTree, positions: number[]): number[] {
  const rows = lines.flatMap(({ start, end, level }, row) => {
    if (!positions.some((position) => start <= position && position < end)) return [];
    const head = lines.findLastIndex((line, above) => above < row && line.level < level);
    return head < 0 ? [row] : [head, row];
  });
  return [...new Set(rows)].sort((a, b) => a - b);
}

/** Cuts each tree down to the lines where it differs from the best. The best itself shows all those lines. */
export function contrastAlternatives(trees: Tree[], best: Tree, directives: Directives): Alternative[] {
  if (trees.length === 0) return [];
  const bestTextTree = generateTextTree(best, directives);
  const textTrees = trees.map((tree) => generateTextTree(tree, directives));
  const departures = textTrees.map((textTree) => differingWords(textTree, bestTextTree));
  return trees.map((tree, at) => {
    const differing = tree === best ? [...new Set(departures.flat())] : departures[at];
    const isAlone = tree === best && trees.length === 1;
    return {
      text: writeTextTree(textTrees[at]),
      tree: packTree(tree),
      differing,
      changes: changesBetween(best, tree, directives),
      excerpt: isAlone ? undefined : linesAround(textTrees[at], differing),
    };
  });
}

/** The parses that fit a person's decisions, from the one of rank `first`, and the questions that tell them apart. */
export function choiceAmong(parse: Parse, sentence: SentenceDraft, directives: Directives, first: number): Choice {
  const { parses, lapsed } = replayDecisions(parse, sentence.review.decisions ?? []);
  const ranked = bestOf(parses, first + MAX_ALTERNATIVES).map(({ derived }) => derived);
  const alternatives = contrastAlternatives(ranked.slice(first), ranked[0], directives);
  const questions = parses.questions(MAX_QUESTIONS);
  return { total: parse.count(), left: parses.count(), pruned: parse.pruned, lapsed, questions, alternatives };
}
