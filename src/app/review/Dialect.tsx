import { useState } from 'react';
import { dialectOfDrafts } from '../../core/review/rereading';
import { PLAIN_PENN } from '../../core/treebank';
import { type DocumentRecord, readAgainInDialect, type SentenceRecord } from '../project/documents';
import { runCommand } from '../shell/commands';
import { navigate } from '../shell/route';
import { DialectDialog, unusualTitleOf } from '../trees/DialectDialog';

interface DialectProps {
  document: DocumentRecord;
  sentences: SentenceRecord[];
}

/** Says how a document's brackets were understood, unless they are plain Penn. */
export function DialectNote({ document, sentences }: DialectProps) {
  const [isOpen, setIsOpen] = useState(false);
  const title = unusualTitleOf(dialectOfDrafts(sentences.slice(0, 1)));
  if (!title) return null;
  return (
    <p className="note muted">
      Dialect: {title}.{' '}
      <button type="button" className="link" aria-label="Change the dialect" onClick={() => setIsOpen(true)}>
        Change…
      </button>
      {isOpen && <DocumentDialectDialog {...{ document, sentences }} onClose={() => setIsOpen(false)} />}
    </p>
  );
}

export function DocumentDialectDialog({ document, sentences, onClose }: DialectProps & { onClose(): void }) {
  const readAgain = (dialect: string) =>
    runCommand({ run: async () => navigate('review', [await readAgainInDialect(document, dialect), '1']) });
  return (
    <DialectDialog
      current={dialectOfDrafts(sentences) ?? PLAIN_PENN}
      text={sentences[0]?.written?.text ?? ''}
      note="A sentence whose tree stays the same keeps its review. If any review does not fit, this document is kept too."
      onChoose={readAgain}
      onClose={onClose}
    />
  );
}
