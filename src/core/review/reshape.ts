import type { Grammar, ParseOptions } from '../formalisms';
import { agree, type Directives, generateTextTree, type TextTree, withCitationsAsMarks } from '../texttree';
import { isContinuous, isPreterminal, isWrapperLabel, type Tree } from '../tree';
import { dependenciesIn, viewOfDependencies } from '../treebank';
import { reshapeDependencies } from './dependencies/reshape';
import { Change } from './reshaping/change';
import { Crossings } from './reshaping/crossings';
import { partOf } from './reshaping/parts';
import { Rebuilder } from './reshaping/rebuilding';
import { supportFor } from './reshaping/support';
import { rewordedTree } from './rewording';
import type { Rules } from './rules';

/** What an edit of a tree draws on. */
export interface EditContext {
  directives: Directives;
  rules: Rules;
  grammar?: Grammar;
  parseOptions?: ParseOptions;
}

export interface Reshaped {
  tree: Tree;
  /** Whether its TextTree is the wanted one. If not, it is the nearest tree that was found. Dependencies agree with any text that shows their heads. */
  agrees: boolean;
}

// In units of log probability. An unlikely tree is taken only if it fits the text wholly, where the likely one does not.
const MISMATCH_COST = 8;
const INSISTING_MISMATCH_COST = 30;

/** The tree, changed as little as it takes to have the wanted TextTree. Where words differ, it takes the wanted ones. */
export function reshape(given: Tree, wanted: TextTree, context: EditContext): Reshaped {
  const { directives, rules, grammar } = context;
  const { tokens } = wanted;
  const tree = rewordedTree(given, tokens);
  const sentence = dependenciesIn(tree);
  if (sentence) {
    const changed = reshapeDependencies(sentence, wanted, { directives, habits: rules.habits });
    return { tree: changed === sentence ? tree : viewOfDependencies(changed), agrees: true };
  }
  const shown = generateTextTree(tree, directives);
  const change = new Change(withCitationsAsMarks(shown), withCitationsAsMarks(wanted));
  if (change.isEmpty) return { tree, agrees: true };
  const hasWrapper = isWrapperLabel(tree.label) && !isPreterminal(tree);
  const crossings = isContinuous(tree) ? undefined : new Crossings(tree, directives);
  const continuous = crossings?.continuous ?? tree;
  const wrapped = hasWrapper ? continuous : { label: 'ROOT', children: [continuous] };
  const root = partOf(wrapped, tokens, directives);
  if (!root) return { tree, agrees: false };
  const support = grammar ? supportFor(wanted, directives, grammar, context.parseOptions) : new Map();
  const attempt = (mismatchCost: number): Reshaped => {
    const rebuilt = new Rebuilder(root, { tokens, directives, rules, change, support, mismatchCost }).rebuild();
    const unwrapped = rules.withEdges(hasWrapper ? rebuilt : (rebuilt.children[0] as Tree));
    const changed = crossings?.restore(unwrapped) ?? unwrapped;
    return { tree: changed, agrees: agree(generateTextTree(changed, directives), wanted) };
  };
  const likeliest = attempt(MISMATCH_COST);
  if (likeliest.agrees) return likeliest;
  const insisted = attempt(INSISTING_MISMATCH_COST);
  return insisted.agrees ? insisted : likeliest;
}
