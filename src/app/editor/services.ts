import { type editor, languages, Range } from 'monaco-editor/editor';
import type { Completion } from '../../core/language';
import type { LanguageServices } from './CodeEditor';

export const servicesByModel = new WeakMap<editor.ITextModel, LanguageServices | undefined>();

const { CompletionItemKind: Kind } = languages;
const KINDS: Record<Completion['kind'], languages.CompletionItemKind> = {
  class: Kind.Class,
  symbol: Kind.Class,
  type: Kind.Enum,
  feature: Kind.Field,
  constant: Kind.EnumMember,
  variable: Kind.Variable,
  mutex: Kind.Module,
  lemma: Kind.Reference,
  form: Kind.Text,
  word: Kind.Text,
  file: Kind.File,
  'frame type': Kind.Struct,
  attribute: Kind.Property,
  keyword: Kind.Keyword,
};

/** Each provider serves whichever editor has services. */
export function registerServices(): void {
  languages.registerHoverProvider('*', {
    async provideHover(model, { lineNumber: line, column }) {
      const hover = await servicesByModel.get(model)?.hover({ line, column });
      if (!hover) return undefined;
      const code = hover.text ? [{ value: `~~~~~~${hover.format}\n${hover.text}\n~~~~~~` }] : [];
      return {
        contents: [
          ...code,
          { value: hover.title.replace(/[^\p{L}\p{N}\s]/gu, (sign) => (sign < '\x7f' ? `\\${sign}` : sign)) },
        ],
      };
    },
  });
  languages.registerCompletionItemProvider('*', {
    triggerCharacters: ['?', '='],
    async provideCompletionItems(model, { lineNumber: line, column }) {
      const { typed = 0, completions = [] } = (await servicesByModel.get(model)?.complete({ line, column })) ?? {};
      const range = new Range(line, column - typed, line, column);
      const isBare = (kind: string) =>
        kind === 'variable' &&
        model.getLanguageId() === 'xmg' &&
        !/[?!]/.test(model.getLineContent(line)[column - typed - 2] ?? '');
      return {
        suggestions: completions.map(({ name, kind, detail = kind }) => ({
          label: name,
          insertText: isBare(kind) ? `?${name}` : name,
          kind: KINDS[kind],
          detail,
          range,
        })),
      };
    },
  });
  languages.registerFoldingRangeProvider('*', { provideFoldingRanges: (model) => servicesByModel.get(model)?.folds() });
}
