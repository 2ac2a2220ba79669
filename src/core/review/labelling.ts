import type { Grammar } from '../formalisms';
import { withinLimits } from '../rcg';
import type { TextTree } from '../texttree';
import {
  categoryOf,
  isPreterminal,
  isWrapperLabel,
  mapPhrases,
  packTree,
  phrasesOf,
  type Tree,
  unpackTree,
} from '../tree';
import { nearestParse, optionsGuidedBy } from './agreeing';
import { type Correction, readTyped } from './correcting';
import { type EditContext, reshape } from './reshape';
import type { SentenceDraft } from './schema';
import { textOf } from './status';

interface LabellingContext extends EditContext {
  grammar: Grammar;
  /** Whether the rules were learned from any tree, so that the document has a label set of its own. */
  hasTrees: boolean;
}

/** The share of a sentence's tags, and of its phrases, whose categories must also occur in the grammar's parse. */
const MIN_SHARED_LABELS = 0.6;

/** Asks the grammar for the labels of an edit or of a bare TextTree. If it has nothing better, the tree stays. */
export function labelWithGrammar(sentence: SentenceDraft, context: LabellingContext): Partial<Correction> {
  const tree = treeFromGrammar(sentence, context);
  return { awaitsGrammar: undefined, ...(tree && { tree: packTree(tree), fault: undefined }) };
}

function treeFromGrammar(sentence: SentenceDraft, context: LabellingContext): Tree | undefined {
  const { parse, review } = sentence;
  const { textTree, fault } = readTyped(sentence, textOf(sentence));
  if (fault || textTree.tokens.length === 0) return undefined;
  const base = review.base ?? parse?.tree;
  if (base === undefined) return treeForBareText(textTree, context);

  const before = unpackTree(base);
  if (before.dependencies !== undefined) return undefined;
  const isOwnParse = parse?.derivation !== undefined;
  if (!isOwnParse && !hasLabelsOfGrammar(before, textTree, context)) return undefined;
  const { tree, agrees } = reshape(before, textTree, context);
  const known = new Set([...context.rules.categories(), ...categoriesOf(before).phrases]);
  const keepsLabelSet = isOwnParse || categoriesOf(tree).phrases.every((category) => known.has(category));
  return agrees && keepsLabelSet ? tree : undefined;
}

const parseFor = (wanted: TextTree, { grammar, parseOptions }: LabellingContext) =>
  grammar.parse(wanted.tokens, { ...parseOptions, ...optionsGuidedBy(wanted) });

/** Up to this length, a sentence can be parsed without pruning in a moment. */
const MAX_UNPRUNED_TOKENS = 8;

/** A grammar that is very sure of one reading prunes the others away, even with a wide beam. */
function nearestTo(wanted: TextTree, context: LabellingContext) {
  const { grammar, parseOptions, directives } = context;
  const pruned = withinLimits(() => nearestParse(parseFor(wanted, context), wanted, directives));
  if (pruned?.distance === 0 || wanted.tokens.length > MAX_UNPRUNED_TOKENS) return pruned;
  const all = grammar.parse(wanted.tokens, { ...parseOptions, pruning: 'none' });
  return withinLimits(() => nearestParse(all, wanted, directives)) ?? pruned;
}

function treeForBareText(wanted: TextTree, context: LabellingContext): Tree | undefined {
  const nearest = nearestTo(wanted, context);
  if (!nearest) return undefined;
  const parsed = mapPhrases(nearest.analysis.derived, (node, children) => ({
    ...node,
    children,
    provenance: 'grammar',
  }));
  const { tree, agrees } = reshape(parsed, wanted, context);
  const known = new Set(context.rules.categories());
  const fitsDocument = shareKnown(categoriesOf(tree).phrases, known) >= MIN_SHARED_LABELS;
  return agrees && (fitsDocument || !context.hasTrees) ? tree : undefined;
}

/** A grammar of another language, or with another label set, calls the same words by other names. */
function hasLabelsOfGrammar(tree: Tree, wanted: TextTree, context: LabellingContext): boolean {
  const best = withinLimits(() => parseFor(wanted, context).analysis(0));
  if (!best) return false;
  const own = categoriesOf(tree);
  const grammars = categoriesOf(best.derived);
  return (['tags', 'phrases'] as const).every(
    (kind) => shareKnown(own[kind], new Set(grammars[kind])) >= MIN_SHARED_LABELS,
  );
}

const shareKnown = (categories: string[], known: Set<string>) =>
  categories.length === 0 ? 1 : categories.filter((category) => known.has(category)).length / categories.length;

function categoriesOf(tree: Tree): Record<'tags' | 'phrases', string[]> {
  const categories = { tags: [] as string[], phrases: [] as string[] };
  for (const { node } of phrasesOf(tree)) {
    if (isWrapperLabel(node.label)) continue;
    categories[isPreterminal(node) ? 'tags' : 'phrases'].push(categoryOf(node.label));
  }
  return categories;
}
