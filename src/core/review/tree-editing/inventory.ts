import {
  categoryOf,
  isContinuous,
  isEmptyElement,
  isLeaf,
  isPreterminal,
  nodesOf,
  parseLabel,
  type Tree,
  type TreeNode,
  writeLabel,
} from '../../tree';
import { categoryCues, edgeCues, functionCues, tagCues } from './cues';
import { withoutIndex } from './empties';
import { isPhrase, isTerminal, Outline } from './outline';
import { pennExamples } from './penn-examples';
import { CueCounts, rankOutcomes } from './tally';

/** A label without its indices, which belong to one tree. */
export const plainLabel = (label: string) => {
  const parsed = parseLabel(label);
  const isIndexed = (parsed.index ?? parsed.gapIndex) !== undefined;
  return isIndexed ? writeLabel({ ...parsed, index: undefined, gapIndex: undefined }) : label;
};

const hasFunctions = (node: TreeNode) =>
  isPhrase(node) && node.provenance !== 'guessed' && parseLabel(node.label).functions.length > 0;

/** Each tree of a document outweighs the examples that Penn-style documents start with. */
const EXAMPLE_WEIGHT = 0.5;

/** The labels, tags and empty elements of a document, and where it uses each. */
export class Inventory {
  private readonly tags = new CueCounts();
  private readonly categories = new CueCounts();
  private readonly functions = new Map<string, CueCounts>();
  private readonly empties = new CueCounts();
  private readonly edges = new CueCounts();
  private crossings = 0;
  /** How often the document itself uses each label, tag and empty element, without the built-in examples. */
  private readonly uses = new Map<string, number>();
  private hasExamples = false;

  constructor(trees: Iterable<Tree> = []) {
    for (const tree of trees) this.learn(tree);
  }

  /** A weight of -1 takes a tree back. Without `withCues` its labels are only counted, which is much quicker. */
  learn(tree: Tree, weight = 1, withCues = true): void {
    for (const used of this.count(tree, weight, withCues)) this.uses.set(used, (this.uses.get(used) ?? 0) + weight);
    if (!isContinuous(tree)) this.crossings += weight;
    if (this.hasExamples || !this.has('NP') || !this.has('VP')) return;
    this.hasExamples = true;
    for (const example of pennExamples()) this.count(example, EXAMPLE_WEIGHT, true);
  }

  /** Whether any of the document's trees has branches that cross. */
  get hasCrossings(): boolean {
    return this.crossings > 0;
  }

  /** The edge labels that a node might have under its parent, the likeliest first. None in a document without any. */
  edgesFor(outline: Outline, node: Tree): string[] {
    return rankOutcomes(this.edges.scores(edgeCues(outline, node)));
  }

  /** Whether the document has this label, tag or empty element anywhere. */
  has(text: string): boolean {
    return (this.uses.get(plainLabel(text)) ?? 0) > 0;
  }

  /** Tags for a tag and labels for a phrase, of any category or of the one given. The likeliest is first. */
  labelsFor(outline: Outline, node: Tree, onlyCategory?: string): string[] {
    if (isPreterminal(node)) return rankOutcomes(this.tags.scores(tagCues(outline, node)));
    if (isEmptyElement(node)) return [];
    const categories = onlyCategory
      ? new Map([[onlyCategory, 0]])
      : this.categories.scores(categoryCues(outline, node));
    const cues = functionCues(outline, node);
    const scores = new Map<string, number>();
    for (const [category, score] of categories) {
      scores.set(category, score);
      const labels = this.functions.get(category)?.scores(cues);
      if (labels?.size && !labels.has(category)) scores.set(category, score + Math.min(...labels.values()) - 1);
      for (const [label, added] of labels ?? []) scores.set(label, score + added);
    }
    return rankOutcomes(scores);
  }

  /** The empty elements, written as `insertEmpty` takes them, with the likeliest under this parent first. */
  emptiesFor(parent: Tree): string[] {
    return rankOutcomes(this.empties.scores([categoryOf(parent.label)]));
  }

  /** Counts a tree's labels, tags and empty elements, and returns them. */
  private count(tree: Tree, weight: number, withCues: boolean): string[] {
    const outline = new Outline(tree);
    // A parser's trees have no functions at all, which says nothing about where they belong.
    const teachesFunctions = outline.nodes.some(hasFunctions);
    const counted: string[] = [];
    const add = (tally: CueCounts, outcome: string, cues: () => string[]) => {
      tally.add(outcome, withCues ? cues() : [], weight);
      counted.push(outcome);
    };
    for (const node of outline.nodes) {
      if (isLeaf(node) || node.provenance === 'guessed' || node.label === '') continue;
      if (node.edge) add(this.edges, node.edge, () => edgeCues(outline, node));
      if (isPreterminal(node)) add(this.tags, node.label, () => tagCues(outline, node));
      else if (isEmptyElement(node)) {
        const chain = outline
          .lineageOf(node)
          .filter((above) => nodesOf(above).filter(isTerminal).length === 1) as Tree[];
        const labels = chain.slice(1).map(({ label }) => plainLabel(label));
        const parent = outline.parentOf(chain[chain.length - 1]) ?? tree;
        add(this.empties, [...labels.reverse(), withoutIndex(node.empty)].join(' '), () => [categoryOf(parent.label)]);
      } else {
        const category = categoryOf(node.label);
        add(this.categories, category, () => categoryCues(outline, node));
        if (teachesFunctions)
          add(this.functionsOf(category), plainLabel(node.label), () => functionCues(outline, node));
      }
    }
    return counted;
  }

  private functionsOf(category: string): CueCounts {
    const tally = this.functions.get(category) ?? new CueCounts();
    this.functions.set(category, tally);
    return tally;
  }
}
