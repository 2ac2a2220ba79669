import { useEffect, useMemo } from 'react';
import { isReviewed, textOf } from '../../core/review/status';
import { directivesFor, generateTextTree, writeTextTree } from '../../core/texttree';
import { unpackTree } from '../../core/tree';
import type { Editor } from '../editor/CodeEditor';
import { type SentenceRecord, useDocumentSources, useDocuments } from '../project/documents';
import { focusList } from '../review/SentenceList';
import { runShortcutCommand } from '../shell/commands';
import { compareIndentation, type MisplacedLine, PRACTICE } from './practice';
import { useShowsWelcome } from './store';
import './welcome.css';

interface CoachProps {
  sentence: SentenceRecord;
  sentences: SentenceRecord[];
  editor: Editor;
  /** The line of the cursor, from 1. */
  line: number;
}

/** In the practice document, says which key to press next. It works that out from the gold tree. */
export function Coach(props: CoachProps) {
  const { document, gold } = props.sentence;
  const showsWelcome = useShowsWelcome();
  const isPractice = useDocuments(({ documents }) =>
    documents.some((each) => each.id === document && each.gold?.name === PRACTICE.gold),
  );
  if (!showsWelcome || !isPractice || !gold) return null;
  return (
    <div className="coach" role="status" aria-label="What to try">
      <Advice {...props} goldTree={gold.tree} />
    </div>
  );
}

function Advice({ sentence, sentences, editor, line, goldTree }: CoachProps & { goldTree: string }) {
  const { directives } = useDocumentSources(sentence.document);
  const goldText = useMemo(
    () => writeTextTree(generateTextTree(unpackTree(goldTree), directivesFor(directives))),
    [goldTree, directives],
  );
  const found = compareIndentation(textOf(sentence), goldText);
  // In the first sentence one key is enough. The later ones teach how to pick the line.
  useEffect(() => {
    if (sentence.id === sentences[0].id && typeof found === 'object')
      editor.setPosition({ lineNumber: found.line, column: 1 });
  }, [editor, sentence.id]);

  if (typeof found === 'object') return <Move misplaced={found} line={line} />;
  if (found === 'other lines')
    return (
      <p>
        These lines are not those of the gold tree. Press <Key shortcut="r" /> to go back to the parse.
      </p>
    );
  if (sentences.every(isReviewed))
    return (
      <p>
        <strong>✓ All {sentences.length} are reviewed.</strong> Export writes them out as a treebank. Next, paste some
        English text of your own, or drop a treebank on the page.
      </p>
    );
  if (isReviewed(sentence))
    return (
      <p>
        <strong>✓ Reviewed.</strong> Press <Key shortcut="n" /> for the next sentence that is not.
      </p>
    );
  if (sentence.review.awaitsTree) return <p>Updating the tree…</p>;
  const isMended = textOf(sentence) !== sentence.shown?.text;
  return (
    <>
      <p>
        <strong>{isMended ? '✓ Mended.' : '✓ This parse is right.'}</strong>{' '}
        {isMended ? 'The tree has changed with the text, and the diff shows how.' : 'Each line is under its head.'}
      </p>
      <p>
        <strong>
          Press <Key shortcut="a" /> to accept it and go on.
        </strong>
      </p>
    </>
  );
}

const placeUnder = (head?: string) => (head === undefined ? 'at the margin' : `under “${head}”`);

function Move({ misplaced, line }: { misplaced: MisplacedLine; line: number }) {
  const { words, head, goldHead, direction } = misplaced;
  return (
    <>
      <p>
        In a TextTree, a line is indented under the one that it depends on. Here “{words}” is {placeUnder(head)}, but it
        belongs {placeUnder(goldHead)}.
      </p>
      <p>
        {line === misplaced.line ? (
          <strong>
            Press <Key shortcut={direction === 'left' ? 'h' : 'l'} /> to move the line {direction}.
          </strong>
        ) : (
          <strong>
            Press <Key shortcut={line < misplaced.line ? 'Shift+J' : 'Shift+K'} /> until that line is picked.
          </strong>
        )}
      </p>
    </>
  );
}

/** A key that can be clicked as well as pressed. */
function Key({ shortcut }: { shortcut: string }) {
  const press = () => {
    runShortcutCommand(shortcut);
    focusList();
  };
  return (
    <button type="button" className="coach-key" onClick={press}>
      {shortcut}
    </button>
  );
}
