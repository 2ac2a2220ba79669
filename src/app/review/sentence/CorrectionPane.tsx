import { BookOpen, Flag, ListTree, MessageSquare, Undo2, X } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { isDependencyRecord } from '../../../core/review/dependencies';
import { hasIdleMove, IDLE_MOVE } from '../../../core/review/dependencies/idle-moves';
import type { Inspection } from '../../../core/review/inspecting';
import {
  contradictsDecisions,
  hasOpenDisputes,
  hasUnappliedText,
  textOf,
  textOfTree,
} from '../../../core/review/status';
import { type Diagnostic, type Location, withFix } from '../../../core/text';
import { directivesFor, readTextTree } from '../../../core/texttree';
import type { Span } from '../../../core/tree';
import type { Editor } from '../../editor/CodeEditor';
import {
  accept,
  applyEditOf,
  comment,
  correct,
  keepChangedWords,
  latestVersionOf,
  reject,
  revert,
  type SentenceRecord,
  toggleError,
  toggleFlag,
  useDocumentSources,
  useHistory,
} from '../../project/documents';
import { menuOf, useCommands } from '../../shell/commands';
import { addToSuite, askWhyNot } from '../../test/adding';
import { Button, IconButton, Menu, notify, notifyFailure, Pane, Prompt } from '../../ui';
import { Coach } from '../../welcome/Coach';
import { LineRelations } from '../arcs/LineRelations';
import { RepeatOffer } from '../consistency/RepeatOffer';
import { DoubtNote } from '../doubt/DoubtNote';
import { useDoubts } from '../doubt/useDoubts';
import { ErrorTypes } from '../ErrorTypes';
import { ErrorChoices } from '../SentenceErrors';
import { type Listing, SentenceFrame, SentenceList } from '../SentenceList';
import { faultMessageOf } from '../status';
import { useErrorsOf } from '../useErrors';
import { KeyHint } from './KeyHint';
import { DEPENDENCY_EDITS, STRUCTURAL_EDITS } from './structure';
import { TextTreeEditor } from './TextTreeEditor';

export interface SentenceProps {
  sentence: SentenceRecord;
  listing: Listing;
  goOn(): void;
  onTravel(direction: 'undo' | 'redo'): void;
}

function objectionTo(sentence: SentenceRecord): string | undefined {
  if (hasUnappliedText(sentence))
    return `With its ${faultMessageOf(sentence)}, this correction would not be scored or exported.`;
  if (sentence.review.brackets !== undefined)
    return 'The text in the Brackets tab is not a tree of these words, so the last good tree would be exported.';
  if (hasOpenDisputes(sentence)) return 'Disputes are still open, and would be settled as the sentence stands.';
  if (sentence.review.fault) return 'No tree was found for this TextTree, so the nearest one would be exported.';
  if (hasIdleMove(sentence)) return `Note that ${IDLE_MOVE}. You can set a head in the arcs editor.`;
  if (
    sentence.review.status === 'rejected' &&
    sentence.review.errors?.length &&
    sentence.review.correction === undefined
  )
    return 'This parse has an error noted and no correction, and would count as right.';
  return contradictsDecisions(sentence)
    ? 'Your answers rule this parse out. Press the number of a parse that fits them.'
    : undefined;
}

/** A quick key can accept a text before a worker has found what is wrong with it. */
async function objectAfterwards(sentence: SentenceRecord, number: number): Promise<void> {
  await applyEditOf(sentence);
  const objection = objectionTo(latestVersionOf(sentence));
  if (objection) notify(`Sentence ${number} was accepted, but needs another look. ${objection}`, { stays: true });
}

interface CorrectionPaneProps extends SentenceProps {
  inspection?: Inspection;
  /** False while the digits pick among alternatives. */
  hasErrorKeys: boolean;
  isReading: boolean;
  toggleReading(): void;
}

/** The sizes of `.review-reading` and of `.texttree-view`. */
const READING_TYPE = { fontSize: 16, lineHeight: 26 };
const PLAIN_TYPE = { fontSize: 13, lineHeight: 20 };

/** The document, with the current sentence edited where it stands. */
export function CorrectionPane({
  sentence,
  listing,
  inspection,
  hasErrorKeys,
  isReading,
  toggleReading,
  goOn,
  onTravel,
}: CorrectionPaneProps) {
  const history = useHistory(sentence.document);
  const [editor, setEditor] = useState<Editor>();
  const [line, setLine] = useState(1);
  const [isCommenting, setCommenting] = useState(false);
  const doubts = useDoubts(sentence, 0);
  const { review } = sentence;
  const errors = useErrorsOf()(sentence);
  const number = listing.current + 1;
  const problem = inspection?.diagnostics.find(({ severity }) => severity === 'error') ?? inspection?.diagnostics[0];
  const { directives } = useDocumentSources(sentence.document);
  const lastGoodText = review.fault && textOfTree(sentence, directivesFor(directives));
  useEffect(() => editor?.updateOptions(isReading ? READING_TYPE : PLAIN_TYPE), [editor, isReading]);

  const andGoOn = (judge: (sentence: SentenceRecord) => boolean) => () => {
    if (judge(sentence)) goOn();
  };
  /** What was last objected to. Accepting it again overrules that. */
  const objected = useRef<string>(undefined);
  const acceptAndGoOn = () => {
    const now = latestVersionOf(sentence);
    const objection = objectionTo(now);
    const matter = [now.id, textOf(now), objection].join('\n');
    const isRepeated = objected.current === matter;
    objected.current = matter;
    if (objection && !isRepeated) {
      notify(objection, { action: { label: 'Accept all the same', run: () => accept(now) } });
      return;
    }
    andGoOn(accept)();
    if (now.review.awaitsTree && !objection) objectAfterwards(now, number).catch(notifyFailure);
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
    editor?.setPosition({ lineNumber: (editor.getPosition()?.lineNumber ?? 1) + by, column: 1 }, 'pick');
  const applyFix = ({ fix }: Diagnostic) => {
    if (fix) correct(sentence, withFix(textOf(sentence), fix));
    editor?.focus();
  };
  const keepWords = () => {
    const refusal = keepChangedWords(sentence);
    if (refusal) notify(refusal);
    editor?.focus();
  };
  const hasArcs = isDependencyRecord(sentence);
  const edits = [...(hasArcs ? DEPENDENCY_EDITS : []), ...STRUCTURAL_EDITS].map(({ title, shortcut, run }) => ({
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
      <IconButton icon={BookOpen} label="Reading mode" aria-pressed={isReading} onClick={toggleReading} />
      <IconButton icon={Undo2} label="Undo" disabled={history.undo.length === 0} onClick={() => onTravel('undo')} />
      <Menu trigger={<IconButton icon={ListTree} label="Structural edits" />} items={menuOf(edits)} />
      <ErrorTypes
        hasKeys={hasErrorKeys}
        onLine={
          review.errors?.filter(({ position }) => start <= position && position < end).map(({ type }) => type) ?? []
        }
        toggle={(type) =>
          toggleError(
            sentence,
            errors,
            type,
            lineSpan(readTextTree(textOf(latestVersionOf(sentence)), sentence.shown?.tokens).places),
          )
        }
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
    <Pane title="TextTrees" actions={actions}>
      <SentenceList {...listing}>
        <SentenceFrame {...{ sentence, number }}>
          {editor && hasArcs && <LineRelations key={sentence.id} {...{ sentence, editor }} />}
          <TextTreeEditor
            {...{ sentence, inspection, doubts, line, onTravel }}
            onLine={setLine}
            onMount={setEditor}
            onAccept={acceptAndGoOn}
          />
          <div className="review-problem" role="status">
            {problem && (
              <span className={problem.severity === 'error' ? 'danger' : 'warning'}>
                Line {problem.line}: {problem.message}
              </span>
            )}
            {problem?.fix && <Button onClick={() => applyFix(problem)}>{problem.fix.title}</Button>}
            {review.fault === 'words' && <Button onClick={keepWords}>Keep the changed words</Button>}
            {review.fault && lastGoodText !== undefined && (
              <Button onClick={() => correct(sentence, lastGoodText)}>Restore the tree’s text</Button>
            )}
          </div>
          {editor && <Coach {...{ sentence, editor, line }} sentences={listing.sentences} />}
          <DoubtNote {...{ sentence, doubts, editor, line }} />
          <ErrorChoices sentence={sentence} />
          <RepeatOffer sentence={sentence} sentences={listing.sentences} />
        </SentenceFrame>
      </SentenceList>
      <p className="review-keys">
        <KeyHint {...{ editor, hasArcs }} />
      </p>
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
