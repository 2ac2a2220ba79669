import { isLeaf, nodesOf, type Tree, type TreeNode, wordsOf } from '../tree';
import { parseTreeOfPhrase, parseTreeOfWord } from './adaptor';
import type { Directives } from './directives';
import { linesAndPairs, outermost } from './generate';
import { buildItt } from './itt';
import type { ParseTree } from './parsetree';
import type { TextTree } from './texttree';
import { Words } from './words';

/** Lays out any phrases over the words of one continuous tree. Phrases that share parts share the work on them. */
export class PhraseLayouts {
  private readonly words: Words;
  private readonly parseTrees = new Map<TreeNode, ParseTree | undefined>();

  constructor(tree: Tree, directives: Directives) {
    this.words = new Words(wordsOf(tree), directives);
    for (const node of nodesOf(tree).reverse()) this.parseTreeOf(node);
  }

  /** The phrase's own lines and pairs. Its tokens run from the start of the sentence to the phrase's last word. */
  textTreeOf(phrase: Tree, isWholeSentence: boolean): TextTree {
    const parseTree = this.parseTreeOf(phrase);
    if (!parseTree) return { tokens: [], lines: [], pairs: [] };
    const itt = buildItt(parseTree, this.words);
    const tokens = this.words.tokens.slice(0, parseTree.end);
    return { tokens, ...linesAndPairs(isWholeSentence ? outermost(itt) : [itt]) };
  }

  private parseTreeOf(node: TreeNode): ParseTree | undefined {
    if (isLeaf(node)) return parseTreeOfWord(node.position, this.words);
    if (!this.parseTrees.has(node)) {
      const children = node.children.map((child) => this.parseTreeOf(child));
      this.parseTrees.set(node, parseTreeOfPhrase(node, children, this.words));
    }
    return this.parseTrees.get(node);
  }
}
