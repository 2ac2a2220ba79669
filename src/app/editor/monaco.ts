import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/readOnlyMessage/register';
import 'monaco-editor/features/snippet/register';
// The feature `suggest` registers only inline suggestions, and not the list.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import { LANGUAGES } from './languages';
import { quickFixes } from './markers';
import { registerServices } from './services';
import { followAppTheme } from './theme';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

for (const [id, { lineComment, brackets, rules, states }] of Object.entries(LANGUAGES)) {
  monaco.languages.register({ id });
  monaco.languages.setLanguageConfiguration(id, { comments: { lineComment }, brackets });
  monaco.languages.setMonarchTokensProvider(id, { defaultToken: '', tokenizer: { root: rules, ...states } });
}
monaco.languages.registerCodeActionProvider('*', quickFixes);
registerServices();
followAppTheme();

export { monaco };
