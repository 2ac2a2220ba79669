import { Flag, ListTree, MessageSquare, Undo2, X } from 'lucide-react';
import { useRef, useState } from 'react';
import type { Inspection } from '../../../core/review/scores';
import { defiesAnswers, hasLooseText, textOf } from '../../../core/review/status';
import type { Location } from '../../../core/text';
import { readTextTree } from '../../../core/texttree';
import type { Span } from '../../../core/tree';
import type { Editor } from '../../editor/CodeEditor';
import {
  accept,
  comment,
  keepChangedWords,
  latest,
  reject,
  revert,
  type SentenceRecord,
  toggleError,
  toggleFlag,
  useHistory,
} from '../../project/documents';
import { showShortcut, useCommands } from '../../shell/commands';
import { addToSuite, askWhyNot } from '../../test/adding';
import { Button, IconButton, Menu, notify, Pane, Prompt } from '../../ui';
import { ErrorTypes } from '../ErrorTypes';
import { flawOf } from '../status';
import { KeyHint } from './KeyHint';
import { STRUCTURAL_EDITS } from './structure';
import { TextTreeEditor } from './TextTreeEditor';

export interface SentenceProps {
  sentence: SentenceRecord;
  number: number;
  goOn(): void;
  onTravel(direction: 'undo' | 'redo'): void;
}

function objectionTo(sentence: SentenceRecord): string | undefined {
  if (hasLooseText(sentence)) return `With its ${flawOf(sentence)}, this correction would not be scored or exported.`;
  if (sentence.review.fault) return 'No tree was found for this TextTree, so the nearest one would be exported.';
  if (
    sentence.review.status === 'rejected' &&
    sentence.review.errors?.length &&
    sentence.review.correction === undefined
  )
    return 'This parse has an error noted and no correction, and would count as right.';
  return defiesAnswers(sentence) ? 'Your answers rule this parse out; a digit takes one that fits them.' : undefined;
}

/** `hasErrorKeys` is false while the digits pick among alternatives. */
export function CorrectionPane({
  sentence,
  number,
  inspection,
  hasErrorKeys,
  goOn,
  onTravel,
}: SentenceProps & { inspection?: Inspection; hasErrorKeys: boolean }) {
  const history = useHistory(sentence.document);
  const [editor, setEditor] = useState<Editor>();
  const [line, setLine] = useState(1);
  const [isCommenting, setCommenting] = useState(false);
  const { review } = sentence;
  const problem = inspection?.diagnostics[0];

  const andGoOn = (judge: (sentence: SentenceRecord) => void) => () => {
    judge(sentence);
    goOn();
  };
  /** What was last objected to. Accepting it again overrules that. */
  const objected = useRef<string>(undefined);
  const acceptAndGoOn = () => {
    const now = latest(sentence);
    const objection = objectionTo(now);
    const matter = [now.id, textOf(now), objection].join('\n');
    const isRepeated = objected.current === matter;
    objected.current = matter;
    if (objection && !isRepeated) notify(`${objection} Accept again to go on all the same.`);
    else andGoOn(accept)();
  };
  const lineSpan = (places: Location[]): Span => {
    const at = editor?.getPosition()?.lineNumber ?? line;
    return {
      start: Math.max(
        0,
        places.findIndex((place) => place.line >= at),
      ),
      end: places.findLastIndex((place) => place.line <= at) + 1,
    };
  };
  const { start, end } = lineSpan(inspection?.places ?? []);
  const moveLine = (by: number) =>
    editor?.setPosition({ lineNumber: (editor.getPosition()?.lineNumber ?? 1) + by, column: 1 });
  const keepWords = () => {
    const refusal = keepChangedWords(sentence);
    if (refusal) notify(refusal);
    editor?.focus();
  };
  const edits = STRUCTURAL_EDITS.map(({ title, shortcut, run }) => ({
    title,
    shortcut,
    async run() {
      const refusal = editor && (await run(editor, sentence));
      if (refusal) notify(refusal);
    },
  }));
  useCommands([
    { title: 'Accept, and go on', shortcut: 'a', run: acceptAndGoOn },
    { title: 'Reject, and go on', shortcut: 'x', run: andGoOn(reject) },
    { title: 'Flag, or take the flag off', shortcut: 'f', run: () => toggleFlag(sentence) },
    { title: 'Comment…', shortcut: 'c', run: () => setCommenting(true) },
    { title: 'Edit the TextTree', shortcut: 'e', run: () => editor?.focus() },
    { title: 'Revert to the parse', shortcut: 'r', run: () => revert(sentence) },
    {
      title: 'Add the sentence to the suite, with this TextTree',
      shortcut: 'Alt+A',
      run: () => addToSuite({ sentence: sentence.text, mustFail: false, textTree: textOf(sentence) }),
    },
    { title: 'Why not this TextTree?', run: () => askWhyNot(textOf(sentence)) },
    { title: 'Next line', shortcut: 'Shift+J', run: () => moveLine(1) },
    { title: 'Previous line', shortcut: 'Shift+K', run: () => moveLine(-1) },
    ...edits,
  ]);
  const actions = (
    <>
      <IconButton icon={Undo2} label="Undo" disabled={history.undo.length === 0} onClick={() => onTravel('undo')} />

      <Menu
        trigger={<IconButton icon={ListTree} label="Structural edits" />}
        items={edits.map(({ title, shortcut, run }) => ({
          label: title,
          hint: shortcut && showShortcut(shortcut),
          run,
        }))}
      />
      <IconButton
        icon={Flag}
        label="Flag"
        aria-pressed={review.flagged ?? false}
        onClick={() => toggleFlag(sentence)}
      />
      <IconButton icon={MessageSquare} label="Comment" onClick={() => setCommenting(true)} />
      <IconButton icon={X} label="Reject" onClick={andGoOn(reject)} />
      <Button disabled={!sentence.shown} onClick={acceptAndGoOn}>
        Accept
      </Button>
    </>
  );
  return (
    <Pane title={`Sentence ${number}`} actions={actions}>
      <TextTreeEditor
        {...{ sentence, inspection, line, onTravel }}
        onLine={setLine}
        onMount={setEditor}
        onAccept={acceptAndGoOn}
      />
      {review.comment && (
        <p className="review-hint" dir="auto">
          💬 {review.comment}
        </p>
      )}
      <p className={`review-hint ${problem ? 'danger' : 'muted'}`} role="status">
        {problem ? `Line ${problem.line}: ${problem.message}` : <KeyHint editor={editor} />}
      </p>
      {review.fault === 'words' && <Button onClick={keepWords}>Keep the changed words</Button>}
      <ErrorTypes
        hasKeys={hasErrorKeys}
        onLine={
          review.errors?.filter(({ position }) => start <= position && position < end).map(({ type }) => type) ?? []
        }
        toggle={(type) =>
          toggleError(sentence, type, lineSpan(readTextTree(textOf(latest(sentence)), sentence.shown?.tokens).places))
        }
      />
      {isCommenting && (
        <Prompt
          title={`Comment on sentence ${number}`}
          label="Comment"
          value={review.comment}
          onSubmit={(text) => comment(sentence, text)}
          onClose={() => setCommenting(false)}
        />
      )}
    </Pane>
  );
}
