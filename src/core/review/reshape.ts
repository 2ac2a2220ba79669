import type { Grammar, ParseOptions } from '../formalisms';
import { agree, type Directives, generateTextTree, type TextTree } from '../texttree';
import type { Tree } from '../tree';
import { carriedOver } from './carry-over';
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
  /** Whether its TextTree is the wanted one. If not, it is the nearest tree that was found. */
  agrees: boolean;
}

/** The tree, changed as little as it takes to have the wanted TextTree. Where words differ, it takes the wanted ones. */
export function reshape(tree: Tree, wanted: TextTree, { directives }: EditContext): Reshaped {
  const shown = generateTextTree(tree, directives);
  if (agree(shown, wanted)) return { tree, agrees: true };
  const changed = carriedOver(tree, shown, wanted);
  return { tree: changed, agrees: agree(generateTextTree(changed, directives), wanted) };
}
