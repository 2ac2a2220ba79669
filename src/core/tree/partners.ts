import { indicesOf, referencesOf } from './indices';
import { isLeaf, nodesOf, type Tree } from './tree';

/** The other nodes that share an index with this one. A number that nothing points to is just part of a name. */
export function partnersOf(root: Tree, node: Tree): Tree[] {
  const own = indicesOf(node);
  if (own.length === 0) return [];
  const phrases = nodesOf(root).filter((each): each is Tree => !isLeaf(each));
  const referred = new Set(phrases.flatMap(referencesOf));
  const shared = own.filter((index) => referred.has(index));
  return phrases.filter((other) => other !== node && indicesOf(other).some((index) => shared.includes(index)));
}
