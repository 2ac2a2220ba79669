import { editor, type languages, MarkerSeverity, Range } from 'monaco-editor/editor';
import type { Diagnostic, Location } from '../../core/text';

const SEVERITIES = { error: MarkerSeverity.Error, warning: MarkerSeverity.Warning, info: MarkerSeverity.Info };

/** A fix's place holds only for the version of the text that was checked. */
const checked = new WeakMap<editor.ITextModel, { diagnostics: readonly Diagnostic[]; version: number }>();

export const rangeOf = ({ line, column, length = 1 }: Omit<Location, 'file'>): Range =>
  new Range(line, column, line, column + length);

export function setDiagnostics(model: editor.ITextModel, diagnostics: readonly Diagnostic[]): void {
  checked.set(model, { diagnostics, version: model.getVersionId() });
  const markers = diagnostics.map((diagnostic) => ({
    ...rangeOf(diagnostic),
    severity: SEVERITIES[diagnostic.severity],
    message: diagnostic.message,
  }));
  editor.setModelMarkers(model, 'espalier', markers);
}

export const quickFixes: languages.CodeActionProvider = {
  provideCodeActions(model, { startLineNumber, endLineNumber }) {
    const { diagnostics = [], version } = checked.get(model) ?? {};
    const actions = diagnostics.flatMap(({ line, fix }) => {
      if (!fix || version !== model.getVersionId() || line < startLineNumber || line > endLineNumber) return [];
      const edit = { resource: model.uri, versionId: version, textEdit: { range: rangeOf(fix), text: fix.text } };
      return [{ title: fix.title, kind: 'quickfix', isPreferred: true, edit: { edits: [edit] } }];
    });
    return { actions, dispose() {} };
  },
};
