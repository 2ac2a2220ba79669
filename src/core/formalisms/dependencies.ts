import { categoryOf, findHead, foldTree, type HeadRule, isLeaf, isPreterminal, type Tree } from '../tree';
import type { Analysis } from './grammar';
import type { DerivationTree } from './trees';

export interface Dependency {
  /** Token positions. The root has no head. */
  head: number | undefined;
  dependent: number;
  label: string;
}

/** A lexicalised derivation is a dependency tree as it stands. Any other parse is read by head rules. */
export function dependenciesOf(
  { derived, derivation }: Analysis,
  heads: ReadonlyMap<string, HeadRule[]>,
): Dependency[] {
  return derivation.anchors ? ofDerivation(derivation) : ofPhrases(derived, heads);
}

function ofDerivation(root: DerivationTree): Dependency[] {
  const found = new Map<number, Dependency>();
  const pending: { tree: DerivationTree; head?: number }[] = [{ tree: root }];
  for (const { tree, head } of pending) {
    const [anchor = head, ...others] = tree.anchors ?? [];
    const label = tree.attachment ? `${tree.attachment.operation} ${tree.attachment.address}` : 'root';
    // An argument tree of a tuple goes by the word of its head, which is placed before it.
    if (anchor !== undefined && !found.has(anchor)) found.set(anchor, { head, dependent: anchor, label });
    for (const dependent of others) found.set(dependent, { head: anchor, dependent, label: 'co-anchor' });
    for (const child of tree.children) if (!isLeaf(child)) pending.push({ tree: child, head: anchor });
  }
  return [...found.values()];
}

function ofPhrases(root: Tree, heads: ReadonlyMap<string, HeadRule[]>): Dependency[] {
  const found: Dependency[] = [];
  const top = foldTree<{ position: number; category: string; lexical: boolean } | undefined>(
    root,
    ({ position }) => ({ position, category: '', lexical: true }),
    (tree, below) => {
      const children = below.filter((child) => child !== undefined);
      if (children.length === 0) return undefined;
      const category = categoryOf(tree.label);
      let at = findHead(category, children, heads.get(category.toUpperCase()) ?? []);
      // TextTrees leave a clause without a head, but here it needs its verb.
      if (at < 0)
        at = Math.max(
          0,
          children.findIndex((child) => /^v/i.test(child.category)),
        );
      const head = children[at].position;
      for (const { position, category: label } of children) {
        if (position !== head) found.push({ head, dependent: position, label: label || category });
      }
      return { position: head, category, lexical: isPreterminal(tree) };
    },
  );
  return top ? [...found, { head: undefined, dependent: top.position, label: 'root' }] : [];
}
