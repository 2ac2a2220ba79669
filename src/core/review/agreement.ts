import {
  figuresOf,
  type LabelledSpan,
  labelledKey,
  PRESETS,
  scoreSentence,
  summarise,
  TEXTTREE_SETTINGS,
  unmatched,
  type Versions,
} from '../scoring';
import { scoredTree, type TextTree } from '../texttree';
import { categoryOf, parseLabel, type Tree } from '../tree';
import { dependenciesIn } from '../treebank';
import { type Attachment, attachmentOf } from './arcs/attachment';
import { areEquivalent } from './disputes/differences';

/** One annotator's analysis of a sentence. A bare TextTree has no tree. */
export interface Annotated {
  textTree: TextTree;
  tree?: Tree;
}

interface LabelledAgreement {
  /** The shared sentences that have labels in both. The figures are over these. */
  shared: number;
  /** F1 on brackets with their categories. */
  f1: number;
  /** The share of the words that have the same tag. */
  tags: number;
  /** F1 on the function tags of the brackets that both have. None if those have no function tag. */
  functions?: number;
}

interface Agreement {
  /** The two annotators. */
  between: [number, number];
  /** The sentences that both have reviewed, with the same words. The figures are over these. */
  shared: number;
  /** The sentences that one annotator lacks, or has with other words. */
  unpaired: number;
  /** The sentences that are alike in their TextTrees and, where both have labels, in their trees. */
  identical: number;
  /** F1 on TextTree brackets, which `leafAncestor` is computed from too. */
  f1: number;
  leafAncestor: number;
  labelled?: LabelledAgreement;
  /** Attachment scores over the shared sentences that are dependencies in both. */
  attachment?: Attachment & { shared: number };
}

/** The agreement of each pair of annotators. Null stands for a sentence that one has, but has not reviewed. */
export function agreementOf(rows: readonly Versions<Annotated | null>[]): Agreement[] {
  const annotators = [...(rows[0] ?? []).keys()];
  return annotators.flatMap((a) =>
    annotators.slice(a + 1).map((b): Agreement => {
      const present = rows.filter((row) => row[a] !== null && row[b] !== null && (row[a] ?? row[b]));
      const compared = present.flatMap(({ [a]: first, [b]: second }) => {
        if (!first || !second) return [];
        const score = scoreSentence(
          scoredTree({ textTree: first.textTree }),
          scoredTree({ textTree: second.textTree }),
          TEXTTREE_SETTINGS,
        );
        const trees = first.tree && second.tree ? [first.tree, second.tree] : undefined;
        return score.mismatch ? [] : { score: figuresOf(score), trees };
      });
      const { f1, leafAncestor } = summarise(compared.map(({ score }) => score));
      const treePairs = compared.flatMap(({ trees }) => (trees ? [trees] : []));
      const arcPairs = treePairs
        .map((trees) => trees.flatMap((tree) => dependenciesIn(tree) ?? []))
        .filter((pair) => pair.length === 2);
      return {
        between: [a, b],
        shared: compared.length,
        unpaired: present.length - compared.length,
        identical: compared.filter(
          ({ score, trees }) => (score.exact || trees?.[0].dependencies) && areEquivalent(trees ?? []),
        ).length,
        f1,
        leafAncestor,
        labelled: labelledAgreement(
          treePairs.filter((trees) => trees.every((tree) => tree.dependencies === undefined)),
        ),
        attachment: arcPairs.length > 0 ? { shared: arcPairs.length, ...attachmentOf(arcPairs) } : undefined,
      };
    }),
  );
}

/** Neither annotator is the gold, so no word is left out for the tag that one of them gave it. */
const SETTINGS = { ...PRESETS['all-tokens'], keepFunctionTags: true };

/** The items of two annotators, and how many of them have a partner in the other's. */
class Matches {
  total = 0;
  private matched = 0;

  add(first: string[], second: string[]): void {
    this.total += first.length + second.length;
    this.matched += 2 * (first.length - unmatched(first, second, String).length);
  }

  get f1(): number {
    return this.total === 0 ? 1 : this.matched / this.total;
  }
}

const bracketKey = (bracket: LabelledSpan) => labelledKey({ ...bracket, label: categoryOf(bracket.label) });

function functionsOf(own: LabelledSpan[], others: LabelledSpan[]): string[] {
  const shared = new Set(others.map(bracketKey));
  return own
    .filter((bracket) => shared.has(bracketKey(bracket)))
    .flatMap((bracket) => parseLabel(bracket.label).functions.map((name) => `${bracketKey(bracket)} ${name}`));
}

function labelledAgreement(pairs: Tree[][]): LabelledAgreement | undefined {
  const brackets = new Matches();
  const functions = new Matches();
  let shared = 0;
  let words = 0;
  let sameTags = 0;
  for (const [first, second] of pairs) {
    const score = scoreSentence(first, second, SETTINGS);
    if (score.status !== 'scored') continue;
    const { gold, test } = score.brackets;
    brackets.add(gold.map(bracketKey), test.map(bracketKey));
    functions.add(functionsOf(gold, test), functionsOf(test, gold));
    shared++;
    words += score.words.length;
    sameTags += score.correctTags;
  }
  if (shared === 0) return undefined;
  return {
    shared,
    f1: brackets.f1,
    tags: sameTags / words,
    functions: functions.total > 0 ? functions.f1 : undefined,
  };
}
