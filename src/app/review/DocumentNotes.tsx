import { missingPartOf } from '../../core/review/completing';
import { useWaitingWrites } from '../project/database';
import { completeDocument, type DocumentRecord, type SentenceRecord, useDocuments } from '../project/documents';
import { readUploads, uploadsOf } from '../shell/opening';
import { Button, FileProblems, notifyFailure, pickFiles, pluralise, showCount } from '../ui';
import { DialectNote } from './Dialect';
import { Agreement } from './teams/Agreement';

async function completeFromFile(document: DocumentRecord): Promise<void> {
  const [file] = (await readUploads(uploadsOf(await pickFiles('one')))).files;
  if (file) await completeDocument(document, file);
}

function SavingNote({ size }: { size: number }) {
  const stored = Math.max(0, size - useWaitingWrites());
  return (
    <p className="note muted">
      <progress aria-label="Saving the document" max={size} value={stored} /> {showCount(stored)} of{' '}
      {pluralise(size, 'sentence')} are stored. You can work meanwhile, but keep this tab open.
    </p>
  );
}

/** What there is to know about a document as a whole. */
export function DocumentNotes({ document, sentences }: { document: DocumentRecord; sentences: SentenceRecord[] }) {
  const { agreement, size, id } = document;
  const isStoring = useDocuments(({ storing }) => storing.includes(id));
  const missing = missingPartOf(document, sentences.length);
  return (
    <>
      {isStoring && <SavingNote size={size} />}
      {missing && (
        <div className="banner" role="alert">
          <span className="grow">
            The browser’s store lacks {missing}. The import may have been cut off. Choose the file again to add what is
            missing, and keep your work.
          </span>
          <Button onClick={() => completeFromFile(document).catch(notifyFailure)}>Choose the file…</Button>
        </div>
      )}
      <DialectNote {...{ document, sentences }} />
      <FileProblems problems={[...document.problems, ...(document.gold?.problems ?? [])]} />
      {agreement && <Agreement {...{ agreement, sentences }} />}
    </>
  );
}
