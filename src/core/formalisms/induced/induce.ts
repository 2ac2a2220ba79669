import { foldTree, isPreterminal, normalise, type Tree, type TreeNode } from '../../tree';
import { add, type Counts, tallyOf } from './counts';
import { writeCounts } from './file';
import { type Constituent, phraseMarks, tagMarks } from './marks';
import { escapeLabel, ROOT } from './names';

/** The tag, hidden in trees, of a word that a treebank leaves without one. */
const NO_TAG = '@word';
/** A step's marks look no further ahead, which keeps the time linear in a very flat tree. */
const MOST_SIBLINGS = 100;

/** The text of a grammar for these trees, or nothing if they have no words. `notes` become comments at its top. */
export function induceGrammar(trees: Iterable<Tree>, notes: readonly string[] = []): string | undefined {
  const counts: Counts = { rules: new Map(), words: new Map() };
  let treeCount = 0;
  for (const tree of trees) {
    const children = normalise(tree, { root: ROOT }).children.flatMap(constituentsOf);
    if (children.length === 0) continue;
    countTree({ label: ROOT, marks: [], children, unaryDepth: 0 }, counts);
    treeCount++;
  }
  if (treeCount === 0) return undefined;
  return writeCounts(counts, [`Induced from ${treeCount} ${treeCount === 1 ? 'tree' : 'trees'}.`, ...notes]);
}

/** The tree with its marks. A node without a label gives way to its children. */
function constituentsOf(tree: TreeNode): Constituent[] {
  return foldTree<Constituent[]>(
    tree,
    ({ word }) => [{ label: NO_TAG, marks: [], children: [], word, unaryDepth: 0 }],
    (node, below) => {
      const children = below.flat();
      if (children.length === 0) return [];
      const label = escapeLabel(node.label);
      if (label === '') return children;
      if (isPreterminal(node)) {
        return [{ ...children[0], label, marks: tagMarks(label, node.children[0].word) }];
      }
      const marks = phraseMarks(label, children, false);
      // Counting the chain keeps unary rules from forming cycles.
      const unaryDepth = children.length === 1 && children[0].word === undefined ? children[0].unaryDepth + 1 : 0;
      if (unaryDepth > 0) marks.push(unaryDepth === 1 ? 'unary' : `unary${unaryDepth}`);
      return [{ label, marks, children, unaryDepth }];
    },
  );
}

const marked = (label: string, marks: string[]) => [label, ...marks].join('~');

/** Binarises to the right. A step remembers the phrase's parent, and one sibling. */
function countTree(root: Constituent, { rules, words }: Counts): void {
  const pending = [{ node: root, parent: '' }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, parent } = next;
    const { label, children } = node;
    let lhs = marked(label, node.marks) + parent;
    if (node.word !== undefined) {
      add(tallyOf(words, node.word), lhs, 1);
      continue;
    }
    const names = children.map((child) => `${marked(child.label, child.marks)}^${label}`);
    let at = 0;
    for (; at < children.length - 2; at++) {
      const marks = phraseMarks(label, children.slice(at + 1, at + 1 + MOST_SIBLINGS), true);
      const step = `@${marked(label, marks)}>${children[at].label}${parent}`;
      add(tallyOf(rules, lhs), `${names[at]} ${step}`, 1);
      lhs = step;
    }
    add(tallyOf(rules, lhs), names.slice(at).join(' '), 1);
    for (const child of children) pending.push({ node: child, parent: `^${label}` });
  }
}
