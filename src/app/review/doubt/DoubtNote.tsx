import { hasDoubts, type LineDoubt } from '../../../core/review/doubtful-lines';
import type { Editor } from '../../editor/CodeEditor';
import { correct, type SentenceRecord } from '../../project/documents';
import { useCommands } from '../../shell/commands';
import { notify } from '../../ui';
import { showChance } from './marks';

interface DoubtNoteProps {
  sentence: SentenceRecord;
  doubts: readonly LineDoubt[];
  editor?: Editor;
  /** The picked line, from 1. */
  line: number;
}

/** The keys for the parser's doubts, and what it would otherwise do with the picked line. */
export function DoubtNote({ sentence, doubts, editor, line }: DoubtNoteProps) {
  const doubtful = doubts.filter(({ isDoubtful }) => isDoubtful);
  const pickedLine = () => editor?.getPosition()?.lineNumber ?? line;
  const explain = (otherwise: string) =>
    notify(
      hasDoubts(sentence) ? otherwise : 'Doubtful lines are marked only in unreviewed parses by a treebank grammar.',
    );
  const pickNext = () => {
    const next = doubtful.find((doubt) => doubt.line > pickedLine()) ?? doubtful[0];
    if (next) editor?.setPosition({ lineNumber: next.line, column: 1 }, 'pick');
    else explain('No line of this sentence is marked as doubtful so far.');
  };
  const takeOther = () => {
    const other = doubts.find((doubt) => doubt.line === pickedLine())?.other;
    if (other) correct(sentence, other.text);
    else explain('The parser offers no other place for this line.');
  };
  useCommands([
    { title: 'Next doubtful line', shortcut: 'q', run: pickNext },
    { title: 'Move the line to its likeliest other place', shortcut: 'm', run: takeOther },
  ]);
  if (doubtful.length === 0) return null;
  const picked = doubtful.find((doubt) => doubt.line === line);
  return (
    <p className="review-doubt small muted" role="status">
      {picked?.other ? (
        <>
          The parser is {showChance(picked.confidence)} sure of this line. <kbd>m</kbd> puts{' '}
          <bdi>{picked.other.description}</bdi> ({showChance(picked.other.share)})
        </>
      ) : (
        <>
          The parser doubts the lines with a percentage. <kbd>q</kbd> picks the next.
        </>
      )}
    </p>
  );
}
