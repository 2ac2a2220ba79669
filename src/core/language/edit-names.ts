import type { GrammarState } from '../grammars';
import type { LineEdit } from '../testing';
import { outlineOf } from './services';
import { SymbolIndex } from './symbol-index';

export interface NamedEdit extends LineEdit {
  /** The edit's name, such as "class Subject". */
  name: string;
}

/** Names each edit after the class, entry or rule that it lies in, or else after its file. */
export function nameEdits(edits: LineEdit[], before: GrammarState, after: GrammarState): NamedEdit[] {
  const editedNames = new Set(edits.map(({ file }) => file));
  const indexOf = ({ files, grammar }: GrammarState) => {
    const edited = files.filter(({ name }) => editedNames.has(name));
    return new SymbolIndex(edited, grammar);
  };
  const oldIndex = indexOf(before);
  const newIndex = indexOf(after);
  return edits.map((edit) => {
    const isRemoval = !edit.added?.trim();
    const line = isRemoval ? edit.oldLine : edit.line;
    const outline = outlineOf(isRemoval ? oldIndex : newIndex, edit.file);
    const entry = outline.findLast(({ at, end }) => at.line <= line && line <= end);
    if (!entry) return { ...edit, name: edit.file };
    return { ...edit, name: `${entry.kind === 'symbol' ? 'rule for' : entry.kind} ${entry.name}` };
  });
}
