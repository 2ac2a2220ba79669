import { isXml } from '../formalisms';
import { includedBy, lexiconKindOf } from '../grammars';
import type { SourceFile } from '../text';
import { kindOf } from './kinds';

/**
 * The name of the grammar that a file belongs to. That is the grammar in use if it draws on the file, or else a grammar
 * that includes the file, or else the file itself.
 */
export function grammarOwning(name: string, files: readonly SourceFile[], inUse?: string): string | undefined {
  const file = files.find((each) => each.name === name);
  if (!file) return undefined;
  const roots = files.toSorted((a, b) => Number(b.name === inUse) - Number(a.name === inUse));
  const root = roots.find((each) => includedBy([each], files).includes(file));
  const hasTrees = files.some((each) => each.name === inUse && ['xmg', 'tag'].includes(kindOf(each).format));
  // A frame lexicon can be worked on before there are any trees.
  const ownerOf = (lexicon: SourceFile) => (!hasTrees && isFrameMetagrammar(lexicon, files) ? lexicon.name : inUse);
  if (root && name !== inUse) return roleAmong(root, files) === 'lexicon' ? ownerOf(root) : root.name;
  const role = roleAmong(file, files);
  if (role === 'lexicon') return ownerOf(file);
  return role === 'grammar' ? name : undefined;
}

const isFrameMetagrammar = (file: SourceFile, files: readonly SourceFile[]) =>
  !isXml(file) && lexiconKindOf(file, files) === 'frames';

/** A file's role in its project. Only the files that a metagrammar includes may show that it is a frame lexicon. */
export function roleAmong(file: SourceFile, files: readonly SourceFile[], { role, format } = kindOf(file)) {
  if (format !== 'xmg') return role;
  return lexiconKindOf(file, files) ? 'lexicon' : 'grammar';
}

const knownSuites = new WeakMap<SourceFile, boolean>();

/** Whether a file can be run as a test suite, as a treebank can too. */
export function isSuite(file: SourceFile): boolean {
  if (!knownSuites.has(file)) {
    const { role, format } = kindOf(file);
    knownSuites.set(file, role === 'suite' || (role === 'document' && format !== 'text'));
  }
  return knownSuites.get(file) ?? false;
}
