import { useState } from 'react';
import { checkDialectName, DIALECTS, dialectNamed, PLAIN_PENN, readPenn, writePenn } from '../../core/treebank';
import { Button, Check, Dialog } from '../ui';

/** The title of a dialect that is worth a mention. */
export const unusualTitleOf = (dialect: string | undefined) =>
  dialect === undefined || dialect === PLAIN_PENN || checkDialectName(dialect)
    ? undefined
    : dialectNamed(dialect).title;

const PREVIEW_LENGTH = 300;

function previewOf(text: string, dialect: string): string {
  const { entries, diagnostics } = readPenn({ name: '', text: text.slice(0, 20_000) }, { dialect });
  const tree = entries[0]?.tree;
  const preview = tree ? writePenn(tree) : (diagnostics[0]?.message ?? 'no tree');
  return preview.length > PREVIEW_LENGTH ? `${preview.slice(0, PREVIEW_LENGTH)}…` : preview;
}

interface DialectDialogProps {
  current: string;
  /** The start of the file. */
  text: string;
  /** What reading again will do. */
  note: string;
  onChoose(dialect: string): void;
  onClose(): void;
}

export function DialectDialog({ current, text, note, onChoose, onClose }: DialectDialogProps) {
  const [names, setNames] = useState(current.split('+'));
  const joined = [PLAIN_PENN, ...names].join('+');
  const fault = checkDialectName(joined);
  const chosen = fault ? undefined : dialectNamed(joined).name;
  const readAgain = (dialect: string) => {
    onClose();
    onChoose(dialect);
  };
  return (
    <Dialog title="The dialect of the brackets" onClose={onClose}>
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
          The first tree would be <code>{previewOf(text, chosen)}</code>
        </p>
      ) : (
        <p className="danger" role="alert">
          This cannot be read: {fault}.
        </p>
      )}
      <div className="row">
        <span className="grow muted small">{note}</span>
        <Button disabled={!chosen || chosen === current} onClick={() => chosen && readAgain(chosen)}>
          Read again
        </Button>
      </div>
    </Dialog>
  );
}
