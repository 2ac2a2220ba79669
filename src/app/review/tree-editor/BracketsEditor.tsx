import { useEffect, useMemo, useState } from 'react';
import { readTypedBrackets, writeIndentedBrackets } from '../../../core/review/tree-editing';
import { firstMismatch } from '../../../core/texttree';
import { isContinuous, packTree, type Tree, wordsOf } from '../../../core/tree';
import { CodeEditor, type Editor, type MonacoApi } from '../../editor/CodeEditor';
import { type SentenceRecord, setBrackets } from '../../project/documents';
import { runShortcutCommand } from '../../shell/commands';
import { Button } from '../../ui';
import { focusList } from '../SentenceList';
import { bindKey } from '../sentence/shifting';

interface BracketsEditorProps {
  sentence: SentenceRecord;
  tree: Tree;
  /** Why the tree cannot be edited now. */
  obstacle?: string;
  takesFocus: boolean;
  onFocusTaken(): void;
  onChange(tree: Tree, how?: 'typed'): void;
}

const OPTIONS = { lineNumbersMinChars: 3, quickSuggestions: false, folding: false, tabSize: 2 } as const;

function bindKeys(editor: Editor, { KeyCode, KeyMod: { CtrlCmd, Shift } }: MonacoApi): void {
  bindKey(editor, 'Undo', [CtrlCmd | KeyCode.KeyZ], () => runShortcutCommand('Mod+Z'));
  bindKey(editor, 'Redo', [CtrlCmd | Shift | KeyCode.KeyZ, CtrlCmd | KeyCode.KeyY], () =>
    runShortcutCommand('Mod+Shift+Z'),
  );
  bindKey(editor, 'Accept', [CtrlCmd | KeyCode.Enter], () => runShortcutCommand('a'));
  bindKey(editor, 'Leave', [KeyCode.Escape], focusList, '!findWidgetVisible');
}

/** The tree as indented brackets. Each text that is a tree of the same words is taken at once; any other is kept as typed. */
export function BracketsEditor({ sentence, tree, obstacle, takesFocus, onFocusTaken, onChange }: BracketsEditorProps) {
  const [editor, setEditor] = useState<Editor>();
  useEffect(() => {
    if (!editor || !takesFocus) return;
    editor.focus();
    onFocusTaken();
  }, [editor, takesFocus]);
  const packed = useMemo(() => packTree(tree), [tree]);
  // The layout that was typed stays for as long as it is the tree's.
  const [typed, setTyped] = useState<{ text: string; packed: string }>();
  const draft = sentence.review.brackets;
  const text = draft ?? (typed?.packed === packed ? typed.text : writeIndentedBrackets(tree));
  const reading = useMemo(() => (draft === undefined ? undefined : readTypedBrackets(draft, tree)), [draft, tree]);
  const reason = isContinuous(tree) ? obstacle : 'Brackets cannot show crossing branches, so edit this tree as a tree.';

  const take = (changed: string) => {
    const { tree: read } = readTypedBrackets(changed, tree);
    if (!read || firstMismatch(wordsOf(tree), wordsOf(read))) return setBrackets(sentence, changed);
    setTyped({ text: changed, packed: packTree(read) });
    if (packTree(read) === packed) setBrackets(sentence, undefined);
    else onChange(read, 'typed');
  };
  const [problem] = reading?.diagnostics ?? [];
  const rewordedTree = reading?.tree;
  return (
    <div className="column">
      <div className="fill">
        <CodeEditor
          path={`sentences/${sentence.id}.mrg`}
          value={text}
          language="brackets"
          label="Brackets of the current sentence"
          readOnly={reason !== undefined}
          options={OPTIONS}
          diagnostics={reading?.diagnostics}
          onChange={take}
          onMount={(made, monaco) => {
            bindKeys(made, monaco);
            setEditor(made);
          }}
        />
      </div>
      {reason && <p className="review-hint muted">{reason}</p>}
      {reading && (
        <div className="banner" role="status">
          <span className="grow">
            {problem ? `Line ${problem.line}: ${problem.message}.` : 'These are not the sentence’s words.'} The tree is
            as it was.
          </span>
          {rewordedTree && <Button onClick={() => onChange(rewordedTree)}>Keep the changed words</Button>}
          <Button onClick={() => setBrackets(sentence, undefined)}>Discard</Button>
        </div>
      )}
    </div>
  );
}
