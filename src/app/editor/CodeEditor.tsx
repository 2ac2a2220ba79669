import type * as Monaco from 'monaco-editor/editor';
import { lazy, Suspense } from 'react';
import type { Completion, Hover } from '../../core/language';
import type { Diagnostic, Location } from '../../core/text';
import './editor.css';

export type Editor = Monaco.editor.IStandaloneCodeEditor;
export type MonacoApi = typeof Monaco;

export interface Decoration extends Omit<Location, 'file'> {
  /** `editor-lit` is the style of linked highlighting. */
  className: string;
  /** A class for the letters, where `className` styles their background. */
  textClass?: string;
  /** `note` follows the line's text. */
  wholeLine?: { gutterClass: string; note: string };
}

export type Position = Pick<Location, 'line' | 'column'>;

export interface LanguageServices {
  hover(at: Position): Promise<Hover | undefined>;
  complete(at: Position): Promise<{ typed: number; completions: Completion[] }>;
  folds(): Promise<{ start: number; end: number }[]>;
}

export interface CodeEditorProps {
  /** Each path has its own undo stack, cursor and scroll position. */
  path: string;
  value: string;
  /** A key of `LANGUAGES`. */
  language: string;
  /** The name that a screen reader gives the editor. */
  label: string;
  diagnostics?: readonly Diagnostic[];
  decorations?: readonly Decoration[];
  /** Each new object is scrolled to and selected, and the editor takes the focus. */
  reveal?: Omit<Location, 'file'>;
  readOnly?: boolean;
  services?: LanguageServices;
  onCursor?(at: Position): void;
  /** Read once, when the editor is made. */
  options?: Monaco.editor.IStandaloneEditorConstructionOptions;
  /** Called for the user's edits, not for a new `value`. */
  onChange?(value: string): void;
  onMount?(editor: Editor, monaco: MonacoApi): void;
}

const MonacoEditor = lazy(() => import('./MonacoEditor'));

/** Fills its parent. The start of the text is shown plain while Monaco loads. */
export function CodeEditor(props: CodeEditorProps) {
  return (
    <Suspense fallback={<pre className="code-editor loading">{props.value.slice(0, 4000)}</pre>}>
      <MonacoEditor {...props} />
    </Suspense>
  );
}
