import { useState } from 'react';
import { dialectOfDrafts } from '../../core/review/rereading';
import { DIALECTS, dialectNamed, faultOfDialect, PLAIN_PENN, readPenn, writePenn } from '../../core/treebank';
import { type DocumentRecord, readAgainInDialect, type SentenceRecord } from '../project/documents';
import { runCommand } from '../shell/commands';
import { navigate } from '../shell/route';
import { Button, Check, Dialog } from '../ui';

interface DialectProps {
  document: DocumentRecord;
  sentences: SentenceRecord[];
}

/** Says how a document's brackets were understood, unless they are plain Penn. */
export function DialectNote({ document, sentences }: DialectProps) {
  const [isOpen, setIsOpen] = useState(false);
  const dialect = dialectOfDrafts(sentences.slice(0, 1));
  if (dialect === undefined || dialect === PLAIN_PENN || faultOfDialect(dialect)) return null;
  return (
    <p className="note muted">
      Dialect: {dialectNamed(dialect).title}.{' '}
      <button type="button" className="link" aria-label="Change the dialect" onClick={() => setIsOpen(true)}>
        Change…
      </button>
      {isOpen && <DialectDialog {...{ document, sentences }} onClose={() => setIsOpen(false)} />}
    </p>
  );
}

const PREVIEW_LENGTH = 300;

function previewOf(text: string, dialect: string): string {
  const { entries, diagnostics } = readPenn({ name: '', text: text.slice(0, 20_000) }, { dialect });
  const tree = entries[0]?.tree;
  const preview = tree ? writePenn(tree) : (diagnostics[0]?.message ?? 'no tree');
  return preview.length > PREVIEW_LENGTH ? `${preview.slice(0, PREVIEW_LENGTH)}…` : preview;
}

export function DialectDialog({ document, sentences, onClose }: DialectProps & { onClose(): void }) {
  const current = dialectOfDrafts(sentences) ?? PLAIN_PENN;
  const [names, setNames] = useState(current.split('+'));
  const joined = [PLAIN_PENN, ...names].join('+');
  const fault = faultOfDialect(joined);
  const chosen = fault ? undefined : dialectNamed(joined).name;
  const readAgain = (dialect: string) => {
    onClose();
    runCommand({ run: async () => navigate('review', [await readAgainInDialect(document, dialect), '1']) });
  };
  return (
    <Dialog title="The dialect of the brackets" size="wide" onClose={onClose}>
      <p className="muted">Tick each way in which the file departs from plain Penn brackets.</p>
      <div>
        {DIALECTS.filter(({ name }) => name !== PLAIN_PENN).map(({ name, title, example }) => (
          <Check
            key={name}
            isOn={names.includes(name)}
            onChange={(isOn) => setNames(isOn ? [...names, name] : names.filter((other) => other !== name))}
          >
            <span className="grow">{title[0].toUpperCase() + title.slice(1)}</span>
            <code className="muted">{example}</code>
          </Check>
        ))}
      </div>
      {chosen ? (
        <p>
          The first tree would be <code>{previewOf(sentences[0]?.written?.text ?? '', chosen)}</code>
        </p>
      ) : (
        <p className="danger" role="alert">
          This cannot be read: {fault}.
        </p>
      )}
      <div className="row">
        <span className="grow muted small">
          A sentence whose tree stays the same keeps its review. If any review does not fit, this document is kept too.
        </span>
        <Button
          disabled={!chosen || chosen === current || document.isPartial}
          onClick={() => chosen && readAgain(chosen)}
        >
          Read again
        </Button>
      </div>
    </Dialog>
  );
}
