import { zipSync } from 'fflate';
import { useState } from 'react';
import type { SourceFile } from '../../core/text';
import { bulkLane, useAnswer } from '../pool';
import type { SentenceRecord } from '../project/documents';
import { projectSources } from '../project/sources';
import { Button, counted, Dialog, download, ProblemList } from '../ui';

interface ExportDialogProps {
  name: string;
  sentences: SentenceRecord[];
  onClose(): void;
}

const MAX_NAMED = 30;

function saveAll(name: string, files: SourceFile[]): void {
  const entries = files.map((file) => [file.name, new TextEncoder().encode(file.text)]);
  download(name, zipSync(Object.fromEntries(entries), { level: 0 }).slice());
}

export function ExportDialog({ name, onClose, ...props }: ExportDialogProps) {
  const [sentences] = useState(props.sentences);
  const [withUnreviewed, setWithUnreviewed] = useState(false);
  const { value, isBusy, failure } = useAnswer(
    bulkLane,
    (worker) => worker.exportSentences(name, sentences, withUnreviewed, projectSources().directives),
    [withUnreviewed],
  );
  const buttons = (files: SourceFile[]) =>
    files.map((file) => (
      <Button key={file.name} disabled={isBusy} onClick={() => download(file.name, file.text)}>
        {file.name}
      </Button>
    ));
  return (
    <Dialog title={`Export ${name}`} onClose={onClose}>
      {!value && <p className={failure ? 'danger' : 'muted'}>{failure ?? 'Preparing the files…'}</p>}
      {value && (
        <>
          <h3>Every sentence: TextTrees, a review page, and your decisions</h3>{' '}
          <div className="row wrap">{buttons([value.corrected, value.parsed, ...value.others.slice(1)])}</div>{' '}
          <h3>
            {' '}
            For EVALB, and as labelled trees: {value.paired.toLocaleString('en')} of{' '}
            {sentences.length.toLocaleString('en')} sentences
          </h3>
          <label className="row">
            <input
              type="checkbox"
              checked={withUnreviewed}
              onChange={({ target }) => setWithUnreviewed(target.checked)}
            />
            Include unreviewed sentences, which then count as right
          </label>
          <div className="row wrap">{buttons([...value.evalb, value.others[0]])}</div>
          {value.paired < sentences.length && (
            <p className="muted small">
              The other sentences leave no gap. To score these against a whole treebank, use the Score workspace, or{' '}
              <code>espalier score --skip-unpaired</code>.
            </p>
          )}
          {value.unlabelled > 0 && (
            <p className="warning small">
              TextTrees have no labels, so in the .ptb file every label of {counted(value.unlabelled, 'sentence')} is X.
            </p>
          )}
          {value.guessed.length > 0 && (
            <p className="warning small">
              Some labelled trees have guesses, or do not follow their corrections. Check{' '}
              {value.guessed.length > 1 ? 'sentences' : 'sentence'} {value.guessed.slice(0, MAX_NAMED).join(', ')}
              {value.guessed.length > MAX_NAMED && ` and ${value.guessed.length - MAX_NAMED} more`}.
            </p>
          )}
          {value.problems.length > 0 && (
            <ProblemList messages={value.problems.map(({ sentence, message }) => `Sentence ${sentence}: ${message}`)} />
          )}
          <div className="buttons">
            <Button
              look="primary"
              disabled={isBusy}
              onClick={() =>
                saveAll(`${name.replace(/\.\w+$/, '')}.zip`, [
                  value.corrected,
                  value.parsed,
                  ...value.evalb,
                  ...value.others,
                ])
              }
            >
              All as a zip
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}
