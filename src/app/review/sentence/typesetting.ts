import type * as Monaco from 'monaco-editor/editor';
import { type Mark, typeset } from '../../../core/texttree';
import type { Editor, MonacoApi } from '../../editor/CodeEditor';
import { readsRightToLeft } from '../../trees/boxes';
import { BRACKET_CLASSES } from '../../trees/TextTreeView';

type Decoration = Monaco.editor.IModelDeltaDecoration;

/** A longer text is typeset only this many lines beyond those in view. */
const MARGIN = 200;

const rangeOn = (line: number, start: number, end: number) => ({
  startLineNumber: line,
  startColumn: start + 1,
  endLineNumber: line,
  endColumn: end + 1,
});

/** Shows the editor's TextTrees as `TextTreeView` does. The text keeps its escapes, which act as one character. */
export function typesetEditor(editor: Editor, monaco: MonacoApi): void {
  const collection = editor.createDecorationsCollection();
  let done = { first: 1, last: 0 };
  const update = () => {
    const model = editor.getModel();
    if (!model) return;
    const [inView] = editor.getVisibleRanges();
    const first = Math.max(1, (inView?.startLineNumber ?? 1) - MARGIN);
    const last = Math.min(model.getLineCount(), (inView?.endLineNumber ?? 1) + MARGIN);
    done = { first, last };
    const lines = Array.from({ length: last - first + 1 }, (_, at) => model.getLineContent(first + at));
    collection.set(decorationsOf(lines, first, monaco));
  };
  const followView = () => {
    const [inView] = editor.getVisibleRanges();
    if (inView && (inView.startLineNumber < done.first || inView.endLineNumber > done.last)) update();
  };
  editor.onDidChangeModel(update);
  editor.onDidChangeModelContent(update);
  editor.onDidScrollChange(followView);
  editor.onDidLayoutChange(followView);
  update();
  keepEscapesWhole(editor, monaco);
}

/** For each line, whether its sentence is written from right to left. */
function directionsOf(lines: string[]): boolean[] {
  const directions = lines.map(() => false);
  let sentence: number[] = [];
  for (const [row, line] of [...lines, ''].entries()) {
    if (/^\s*#/.test(line)) continue;
    if (line.trim()) sentence.push(row);
    else {
      const isRightToLeft = readsRightToLeft(sentence.flatMap((at) => lines[at].split(/\s+/)));
      for (const at of sentence) directions[at] = isRightToLeft;
      sentence = [];
    }
  }
  return directions;
}

function decorationsOf(lines: string[], first: number, { editor }: MonacoApi): Decoration[] {
  const directions = directionsOf(lines);
  return typeset(lines).flatMap(({ guides, marks }, row) => {
    const line = first + row;
    const className = directions[row] ? 'level-guide right-to-left' : 'level-guide';
    const decorations: Decoration[] = [
      ...guides.map((start) => ({ range: rangeOn(line, start, start + 1), options: { className } })),
      ...marks.map((mark) => decorationOf(mark, line)),
    ];
    if (directions[row]) {
      const options = { textDirection: editor.TextDirection.RTL };
      decorations.push({ range: rangeOn(line, 0, lines[row].length), options });
    }
    return decorations;
  });
}

function decorationOf(mark: Mark, line: number): Decoration {
  const { start, end } = mark;
  const styled = (inlineClassName: string) => ({ inlineClassName, inlineClassNameAffectsLetterSpacing: true });
  if ('bracket' in mark) return { range: rangeOn(line, start, end), options: styled(BRACKET_CLASSES[mark.bracket]) };
  const hidden = styled('texttree-escape');
  if (end - start === 2) return { range: rangeOn(line, start, start + 1), options: hidden };
  return { range: rangeOn(line, start, end), options: { ...hidden, after: { content: mark.unescaped } } };
}

/** The cursor steps over an escape, and Backspace and Delete take all of it. */
function keepEscapesWhole(editor: Editor, { KeyCode }: MonacoApi): void {
  const escapesOn = (line: number) =>
    typeset([editor.getModel()?.getLineContent(line) ?? ''])[0].marks.filter((mark) => 'unescaped' in mark);
  editor.onDidChangeCursorSelection(({ selection, oldSelections, source }) => {
    const { positionLineNumber: line, positionColumn } = selection;
    const offset = positionColumn - 1;
    const around = escapesOn(line).find(({ start, end }) => start < offset && offset < end);
    if (!around) return;
    const cameFromStart = source === 'keyboard' && oldSelections?.[0].positionColumn === around.start + 1;
    const column = (cameFromStart ? around.end : around.start) + 1;
    if (selection.isEmpty()) editor.setPosition({ lineNumber: line, column });
    else editor.setSelection({ ...selection, positionColumn: column });
  });
  editor.onKeyDown(({ keyCode }) => {
    const selection = editor.getSelection();
    if (!selection?.isEmpty() || (keyCode !== KeyCode.Backspace && keyCode !== KeyCode.Delete)) return;
    const { positionLineNumber: line, positionColumn } = selection;
    const side = keyCode === KeyCode.Backspace ? 'end' : 'start';
    const adjacent = escapesOn(line).find((mark) => mark[side] === positionColumn - 1);
    if (adjacent) editor.setSelection(rangeOn(line, adjacent.start, adjacent.end));
  });
}
