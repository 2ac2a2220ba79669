import { foldTree, isLeaf, type Tree } from '../tree';
import type { DerivationTree } from './trees';

const escapeBrackets = (text: string) => text.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-');

/** `(s (np John) (vp sleeps))`. A childless node is its bare label. In a discontinuous tree, the words are out of order. */
export function writeDerived(tree: Tree): string {
  return foldTree(
    tree,
    ({ word }) => escapeBrackets(word),
    ({ label }, children) => {
      const name = escapeBrackets(label).replace(/\s/g, '_');
      return children.length === 0 ? name : `(${name} ${children.join(' ')})`;
    },
  );
}

/** `(intrans[sleeps@2] subst@1 (name[John@1]))`, or `(S->NP_VP (NP->'John') (VP->'sleeps'))`. */
export function writeDerivation(tree: DerivationTree): string {
  return foldTree(
    tree,
    () => '',
    ({ label, attachment, children }: DerivationTree, written) => {
      const parts = [escapeBrackets(label).replace(' → ', '->').replace(/\s/g, '_')];
      parts.push(...written.filter((_, i) => !isLeaf(children[i])));
      return `${attachment ? `${attachment.operation}@${attachment.address} ` : ''}(${parts.join(' ')})`;
    },
  );
}
