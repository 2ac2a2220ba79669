import { diffArrays } from 'diff';
import { type Diagnostic, errorAt, warningAt } from '../text';
import {
  describeMismatch,
  firstMismatch,
  isPunctuation,
  type ReadTextTreeEntry,
  readTextTree,
  type TextTree,
  textTreesAgree,
  writeTextTree,
} from '../texttree';
import { type Tree, wordsOf } from '../tree';
import { LAYOUT_KEY, layoutOf } from './carrying';
import { lettersOf } from './pairing';
import { layOutParse } from './parsing';
import { type EditContext, reshape } from './reshape';
import type { Review } from './schema';

/** The tree that the text of a file is applied to. */
export interface EditBase {
  tree: Tree;
  /** Whether the tree is a root over chunks, which are shown one a line. */
  isChunks: boolean;
  /** The layouts, as in `Carried`. A bare TextTree has none. */
  layouts: string[];
}

export interface FileEdit {
  /** The edited tree or, with a `fault`, the last good tree or the nearest one. */
  tree: Tree;
  /** Whether the text was changed in the file, and that change was applied. */
  isApplied: boolean;
  fault?: Review['fault'];
  diagnostics: Diagnostic[];
}

/** The share of a sentence's words, or of its letters, that may change while it is still the same sentence. */
const MAX_CHANGED_SHARE = 1 / 3;

function isMostlyKept(before: string[], after: string[]): boolean {
  const limit = Math.max(before.length, after.length) * MAX_CHANGED_SHARE;
  const changes = diffArrays(before, after, { maxEditLength: Math.min(Math.ceil(2 * limit), 1000) });
  if (!changes) return false;
  const kept = changes.reduce((sum, { added, removed, count }) => (added || removed ? sum : sum + count), 0);
  return Math.max(before.length, after.length) - kept <= limit;
}

/** Whether the two differ by no more than the mending of a few words. */
export function isSameSentence(before: string[], after: string[]): boolean {
  if (!firstMismatch(before, after) || lettersOf(before) === lettersOf(after)) return true;
  const [wordsBefore, wordsAfter] = [before, after].map((tokens) => tokens.filter((token) => !isPunctuation(token)));
  return isMostlyKept(wordsBefore, wordsAfter) || isMostlyKept([...lettersOf(before)], [...lettersOf(after)]);
}

/** Whether the text stops before the sentence's last word, as after a stray blank line or in a file that was cut off. */
function isCutShort(words: string[], tokens: string[]): boolean {
  const rest = words.slice(tokens.length);
  return rest.some((word) => !isPunctuation(word)) && tokens.every((token, at) => token === words[at]);
}

/** A file that does not list its tokens may have been tokenised otherwise than the tree. */
function withTokens(textTree: TextTree, words: string[]): TextTree {
  return firstMismatch(words, textTree.tokens) ? readTextTree(writeTextTree(textTree), words).textTree : textTree;
}

/** What the text of a `.tt` entry does to a tree. An error in the text itself has been reported by its reader. */
export function fileEditOf(entry: ReadTextTreeEntry, base: EditBase, context: EditContext): FileEdit {
  const { tree, isChunks, layouts } = base;
  const { location } = entry;
  const unchanged: FileEdit = { tree, isApplied: false, diagnostics: [] };
  const refused = (fault: Review['fault'], diagnostic: Diagnostic) => ({
    ...unchanged,
    fault,
    diagnostics: [diagnostic],
  });
  if (entry.brokenText !== undefined) return { ...unchanged, fault: 'unreadable' };

  const words = wordsOf(tree);
  const wanted = withTokens(entry.textTree, words);
  const [treeLayout, faultyLayout] = layouts;
  const layout = treeLayout && layoutOf(wanted);
  if (treeLayout && layout === treeLayout) return unchanged;
  const shown = layOutParse(tree, isChunks, context.directives);
  // What a text says of dependencies does not hang on how it was laid out.
  const isView = tree.dependencies !== undefined;
  if (isView ? writeTextTree(shown) === writeTextTree(wanted) : textTreesAgree(shown, wanted)) return unchanged;

  const mismatch = firstMismatch(words, wanted.tokens);
  if (faultyLayout && layout === faultyLayout) {
    const message = `this text did not fit its tree when the file was written, so the tree is kept; change the text, or delete its "${LAYOUT_KEY}" line to apply it`;
    return refused(mismatch ? 'words' : 'unmatched', warningAt(location, message));
  }
  if (mismatch && !isSameSentence(words, wanted.tokens)) {
    const message = `${describeMismatch(mismatch)}; too many differ for this to be the same sentence, so its tree is kept`;
    return refused('words', errorAt(location, message));
  }
  if (isCutShort(words, wanted.tokens)) {
    const message = `this text ends before the word "${words[wanted.tokens.length]}", so its tree is kept; expected the whole sentence, with no blank line in it`;
    return refused('words', errorAt(location, message));
  }
  if (!isView && treeLayout && treeLayout !== layoutOf(shown)) {
    const message = `this text was changed, but it was laid out by other directives than those in use, so the change is not applied; open the file with the directives that made it, or delete the sentence's "${LAYOUT_KEY}" line to take the text as it stands`;
    return refused(mismatch ? 'words' : 'unmatched', errorAt(location, message));
  }

  const reshaped = reshape(tree, wanted, context);
  if (isView && reshaped.tree === tree) return unchanged;
  const diagnostics: Diagnostic[] = [];
  if (mismatch) diagnostics.push(warningAt(location, `${describeMismatch(mismatch)}; the tree takes the new words`));
  if (!reshaped.agrees)
    diagnostics.push(warningAt(location, 'no tree was found that has this TextTree, so the nearest one is taken'));
  return { tree: reshaped.tree, isApplied: true, fault: reshaped.agrees ? undefined : 'unmatched', diagnostics };
}
