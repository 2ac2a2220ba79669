import { foldTree, isLeaf, type Tree } from '../tree';

const escapeBrackets = (text: string) => text.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-');

/** `(s (np John) (vp sleeps))`. In a discontinuous tree, the words are out of order. */
export function writeDerived(tree: Tree): string {
  return foldTree(
    tree,
    ({ word }) => escapeBrackets(word),
    ({ label }, children) => `(${escapeBrackets(label).replace(/\s/g, '_')} ${children.join(' ')})`,
  );
}

/** `(intrans[sleeps@2] subst@1 (name[John@1]))`, or `(S->NP_VP (NP->'John') (VP->'sleeps'))`. */
export function writeDerivation(tree: Tree): string {
  return foldTree(
    tree,
    () => '',
    ({ label, attachment, children }, written) => {
      const parts = [escapeBrackets(label).replace(' → ', '->').replace(/\s/g, '_')];
      parts.push(...written.filter((_, i) => !isLeaf(children[i])));
      return `${attachment ? `${attachment.operation}@${attachment.address} ` : ''}(${parts.join(' ')})`;
    },
  );
}
