import { currentDependencies, openLine } from '../../../core/review/dependencies';
import { hasErrors } from '../../../core/text';
import {
  attach,
  type Bracket,
  blockAt,
  escapeWord,
  joinLines,
  lineAt,
  type Restructured,
  readTextTree,
  splitLine,
  wrap,
  writeTextTree,
} from '../../../core/texttree';
import { tokenJoin, tokenSplit } from '../../../core/tree';
import type { Editor } from '../../editor/CodeEditor';
import {
  applyEdits,
  changeTokens,
  correct,
  documentDirectives,
  joinSentences,
  keepChangedWords,
  latestVersionOf,
  type SentenceRecord,
  splitSentence,
} from '../../project/documents';
import { shiftSelection } from './shifting';

/** The TextTree in the editor, and where the cursor and the selection are in it. */
function situation(editor: Editor, sentence: SentenceRecord) {
  const { textTree, places, diagnostics } = readTextTree(editor.getValue(), latestVersionOf(sentence).shown?.tokens);
  const { startLineNumber = 1, startColumn = 1, endLineNumber = 1, endColumn = 1 } = editor.getSelection() ?? {};
  const after = places.findIndex(
    ({ line, column, length }) => line > startLineNumber || (line === startLineNumber && column + length > startColumn),
  );
  const onLine = places.findLastIndex(({ line }) => line <= startLineNumber);
  /** The token at the cursor, or the last of its line. */
  const position = Math.max(0, after < 0 ? onLine : Math.min(after, onLine));
  const end =
    places.findLastIndex(({ line, column }) => line < endLineNumber || (line === endLineNumber && column < endColumn)) +
    1;
  const hasSelection = startLineNumber < endLineNumber || startColumn < endColumn;
  const index = lineAt(textTree, position);
  const offset = startColumn - (places[position]?.column ?? 0);
  return {
    textTree,
    places,
    position,
    /** The token that the cursor is in or before. */
    following: after < 0 ? places.length : after,
    index,
    offset,
    selected: hasSelection ? { start: after, end } : undefined,
    isBroken: hasErrors(diagnostics) || places.length === 0,
  };
}

type Situation = ReturnType<typeof situation>;

function restructure(
  editor: Editor,
  sentence: SentenceRecord,
  edit: (now: Situation) => Restructured,
): string | undefined {
  const now = situation(editor, sentence);
  const result = now.isBroken ? 'Mend the brackets of the TextTree first.' : edit(now);
  if (typeof result === 'string') return result;
  const text = writeTextTree(result);
  correct(sentence, text);
  editor.executeEdits('structure', [
    {
      range: editor.getModel()?.getFullModelRange() ?? {
        startLineNumber: 1,
        startColumn: 1,
        endLineNumber: 1,
        endColumn: 1,
      },
      text,
    },
  ]);
  const { line, column } = readTextTree(text, result.tokens).places[now.position] ?? { line: 1, column: 1 };
  editor.setPosition({ lineNumber: line, column });
}

/** Moves a line under a new head. Both are the editor's line numbers, from 1. */
export function dropLine(editor: Editor, sentence: SentenceRecord, line: number, head: number): string | undefined {
  return restructure(editor, sentence, ({ textTree, places }) => {
    const indexOf = (number: number) =>
      lineAt(
        textTree,
        places.findLastIndex((place) => place.line <= number),
      );
    return attach(textTree, indexOf(line), indexOf(head));
  });
}

interface StructuralEdit {
  title: string;
  shortcut?: string;
  /** Gives the reason if it cannot be done. */
  run(editor: Editor, sentence: SentenceRecord): string | undefined | Promise<string | undefined>;
}

/** Trees are cut and joined only once they have caught up with their texts. */
async function onTrees(sentence: SentenceRecord, edit: () => string | undefined): Promise<string | undefined> {
  await applyEdits(sentence.document);
  return edit();
}

const ofLines =
  (edit: (now: Situation) => Restructured): StructuralEdit['run'] =>
  (editor, sentence) =>
    restructure(editor, sentence, edit);

/** Without a selection: a multi-word is the line, and any other pair takes the line's dependants in too. */
const wrapEdit = (bracket: Bracket) =>
  ofLines(({ textTree, selected, index, position }) => {
    const around = textTree.pairs.findLast(
      (pair) =>
        pair.bracket === bracket &&
        pair.start <= position &&
        position < pair.end &&
        lineAt(textTree, pair.start) === index,
    );
    return wrap(
      textTree,
      selected ?? around ?? (bracket === '|' ? textTree.lines[index] : blockAt(textTree, index)),
      bracket,
    );
  });

const shiftEdit =
  (direction: 1 | -1): StructuralEdit['run'] =>
  (editor, sentence) => {
    const before = editor.getValue();
    shiftSelection(editor, direction, (text) => correct(sentence, text));
    if (editor.getValue() !== before) return undefined;
    return direction > 0
      ? 'This line can go no further in: it has no sister above it to depend on.'
      : 'This line can go no further out.';
  };

export const DEPENDENCY_EDITS: StructuralEdit[] = [
  {
    title: 'Put each word of the line on its own line',
    shortcut: '+ or Alt+O',
    run: (editor, sentence) =>
      onTrees(sentence, () =>
        restructure(editor, sentence, ({ textTree, index }) => {
          const dependencies = currentDependencies(latestVersionOf(sentence));
          if (!dependencies) return 'This sentence has no dependencies.';
          return openLine(textTree, index, dependencies, documentDirectives(sentence.document));
        }),
      ),
  },
];

export const STRUCTURAL_EDITS: StructuralEdit[] = [
  { title: 'Indent the line, with its dependants', shortcut: 'l', run: shiftEdit(1) },
  { title: 'Outdent the line, with its dependants', shortcut: 'h', run: shiftEdit(-1) },
  {
    title: 'Split the line at the cursor',
    shortcut: 'Alt+Enter',
    run: ofLines(({ textTree, position }) => splitLine(textTree, position)),
  },
  {
    title: 'Join the next line to this one',
    shortcut: 'Alt+J',
    run: ofLines(({ textTree, index }) => joinLines(textTree, index)),
  },
  { title: 'Wrap in [ ], a coordination', shortcut: 'Alt+C', run: wrapEdit('[') },
  { title: 'Wrap in { }, a clause', shortcut: 'Alt+B', run: wrapEdit('{') },
  { title: 'Wrap in | |, a multi-word', shortcut: 'Alt+W', run: wrapEdit('|') },
  {
    title: 'Split the token at the cursor',
    shortcut: 'Alt+T',
    run(editor, sentence) {
      const { textTree, position, offset } = situation(editor, sentence);
      const word = textTree.tokens[position] ?? '';
      const cut = [...word]
        .map((_, at, all) => all.slice(0, at).join(''))
        .find((start) => escapeWord(start).length >= offset);
      if (!cut?.trim()) return 'Put the cursor inside a token, where it should be split.';
      return onTrees(sentence, () => changeTokens(sentence, (tokens) => tokenSplit(tokens, position, cut.length)));
    },
  },
  {
    title: 'Join the next token to this one',
    shortcut: 'Alt+U',
    run(editor, sentence) {
      const { textTree, position } = situation(editor, sentence);
      if (position + 1 >= textTree.tokens.length) return 'This is the last token.';
      return onTrees(sentence, () => changeTokens(sentence, (tokens) => tokenJoin(tokens, position)));
    },
  },
  {
    title: 'Split the sentence at the cursor',
    shortcut: 'Alt+X',
    run(editor, sentence) {
      const { following } = situation(editor, sentence);
      return onTrees(sentence, () => splitSentence(sentence, following));
    },
  },
  {
    title: 'Join the next sentence to this one',
    shortcut: 'Alt+M',
    run: (_, sentence) => onTrees(sentence, () => joinSentences(sentence)),
  },
  { title: 'Keep the changed words', run: (_, sentence) => keepChangedWords(sentence) },
];
