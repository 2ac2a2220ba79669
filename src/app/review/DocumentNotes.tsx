import { useWaitingWrites } from '../project/database';
import { type DocumentRecord, type SentenceRecord, useDocuments } from '../project/documents';
import { openUploads, uploadsOf } from '../shell/opening';
import { Button, counted, FileProblems, notifyFailure, pickFiles, showCount } from '../ui';
import { DialectNote } from './Dialect';
import { Agreement } from './teams/Agreement';

const openAgain = () => pickFiles('one').then(uploadsOf).then(openUploads).catch(notifyFailure);

function SavingNote({ size }: { size: number }) {
  const stored = Math.max(0, size - useWaitingWrites());
  return (
    <p className="note muted">
      <progress aria-label="Saving the document" max={size} value={stored} /> {showCount(stored)} of{' '}
      {counted(size, 'sentence')} are stored. You can work meanwhile, but keep this tab open.
    </p>
  );
}

/** What there is to know about a document as a whole. */
export function DocumentNotes({ document, sentences }: { document: DocumentRecord; sentences: SentenceRecord[] }) {
  const { agreement, isPartial, size, id } = document;
  const stage = useDocuments(({ importing }) => importing[id]);
  return (
    <>
      {stage === 'reading' && <p className="note muted">Reading the rest of the file…</p>}
      {stage === 'saving' && <SavingNote size={size} />}
      {!stage && (isPartial || sentences.length < size) && (
        <div className="banner" role="alert">
          <span className="grow">
            {isPartial
              ? 'The import of this file was cut off, so its end is missing. Open the file again for all of it.'
              : `${counted(size - sentences.length, 'sentence')} of this document could not be read from the browser’s store. The others are whole.`}
          </span>
          {isPartial && <Button onClick={openAgain}>Open the file…</Button>}
        </div>
      )}
      <DialectNote {...{ document, sentences }} />
      <FileProblems problems={[...document.problems, ...(document.gold?.problems ?? [])]} />
      {agreement && <Agreement {...{ agreement, sentences }} />}
    </>
  );
}
