import { editor, Range } from 'monaco-editor/editor';

interface Buffer {
  model: editor.ITextModel;
  view?: editor.ICodeEditorViewState | null;
}

/** How many files keep their undo stack and scroll position when they are out of sight. */
const MAX_KEPT_MODELS = 100;

/** Least recently opened first. */
const buffers = new Map<string, Buffer>();

export function openBuffer(path: string, text: string): Buffer {
  const buffer = buffers.get(path) ?? { model: editor.createModel(text) };
  buffer.model.setEOL(editor.EndOfLineSequence.LF);
  buffers.delete(path);
  buffers.set(path, buffer);
  for (const [name, { model }] of buffers) {
    if (buffers.size <= MAX_KEPT_MODELS) break;
    if (name === path || model.isAttachedToEditor()) continue;
    model.dispose();
    buffers.delete(name);
  }
  return buffer;
}

/** Changes only the part that differs, as one step that can be undone, so that the cursor stays. */
export function replaceText(model: editor.ITextModel, given: string): void {
  const text = given.replace(/\r\n?/g, '\n');
  const old = model.getValue();
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  while (start < shorter && old[start] === text[start]) start++;
  let tail = 0;
  while (tail < shorter - start && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  // An edit must not cut a surrogate pair.
  if (/[\uD800-\uDBFF]/.test(old[start - 1] ?? '')) start--;
  if (/[\uDC00-\uDFFF]/.test(old[old.length - tail] ?? '')) tail--;
  const range = Range.fromPositions(model.getPositionAt(start), model.getPositionAt(old.length - tail));
  model.pushStackElement();
  model.pushEditOperations(null, [{ range, text: text.slice(start, text.length - tail) }], () => null);
  model.pushStackElement();
}
