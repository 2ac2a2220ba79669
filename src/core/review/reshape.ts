import type { Grammar, ParseOptions } from '../formalisms';
import { type Directives, generateTextTree, type TextTree, textTreesAgree, withCitationsAsMarks } from '../texttree';
import { isContinuous, isPreterminal, isWrapperLabel, type Tree } from '../tree';
import { dependenciesIn, viewOfDependencies } from '../treebank';
import { reshapeDependencies } from './dependencies/reshape';
import { TextTreeChange } from './reshaping/change';
import { Crossings } from './reshaping/crossings';
import { partOf } from './reshaping/parts';
import { Rebuilder } from './reshaping/rebuilding';
import { supportFor } from './reshaping/support';
import { rewordTree } from './rewording';
import type { Rules } from './rules';

/** What an edit of a tree draws on. */
export interface EditContext {
  directives: Directives;
  rules: Rules;
  grammar?: Grammar;
  parseOptions?: ParseOptions;
}

export interface ReshapeResult {
  tree: Tree;
  /** Whether its TextTree is the wanted one. If not, it is the nearest tree that was found. Dependencies agree with any text that shows their heads. */
  agrees: boolean;
}

// The cost of each wrong bracket, in units of log probability. The second is for a further attempt, whose less likely
// tree is taken only if it fits the text exactly where the first attempt does not.
const MISMATCH_COST = 8;
const STRICT_MISMATCH_COST = 30;

/** The tree, changed as little as it takes to have the wanted TextTree. Where words differ, it takes the wanted ones. */
export function reshape(given: Tree, wanted: TextTree, context: EditContext): ReshapeResult {
  const { directives, rules, grammar } = context;
  const { tokens } = wanted;
  const tree = rewordTree(given, tokens);
  const sentence = dependenciesIn(tree);
  if (sentence) {
    const changed = reshapeDependencies(sentence, wanted, { directives, habits: rules.habits });
    return { tree: changed === sentence ? tree : viewOfDependencies(changed), agrees: true };
  }
  const shown = generateTextTree(tree, directives);
  const change = new TextTreeChange(withCitationsAsMarks(shown), withCitationsAsMarks(wanted));
  if (change.isEmpty) return { tree, agrees: true };
  const hasWrapper = isWrapperLabel(tree.label) && !isPreterminal(tree);
  const crossings = isContinuous(tree) ? undefined : new Crossings(tree, directives);
  const continuous = crossings?.continuous ?? tree;
  const wrapped = hasWrapper ? continuous : { label: 'ROOT', children: [continuous] };
  const root = partOf(wrapped, tokens, directives);
  if (!root) return { tree, agrees: false };
  const support = grammar ? supportFor(wanted, directives, grammar, context.parseOptions) : new Map();
  const attempt = (mismatchCost: number): ReshapeResult => {
    const rebuilt = new Rebuilder(root, { tokens, directives, rules, change, support, mismatchCost }).rebuild();
    const unwrapped = rules.withEdges(hasWrapper ? rebuilt : (rebuilt.children[0] as Tree));
    const changed = crossings?.restore(unwrapped) ?? unwrapped;
    return { tree: changed, agrees: textTreesAgree(generateTextTree(changed, directives), wanted) };
  };
  const likeliest = attempt(MISMATCH_COST);
  if (likeliest.agrees) return likeliest;
  const strict = attempt(STRICT_MISMATCH_COST);
  return strict.agrees ? strict : likeliest;
}
