import { zipSync } from 'fflate';
import { Download } from 'lucide-react';
import { Fragment, type ReactNode, useMemo, useState } from 'react';
import { missingPartOf } from '../../core/review/completing';
import type { SourceFile } from '../../core/text';
import { bulkLane, useAnswer } from '../pool';
import { type DocumentRecord, documentSources, sentencesOf } from '../project/documents';
import { navigate } from '../shell/route';
import { Button, Check, Dialog, download, ProblemList, pluralise, Select } from '../ui';
import { useLabellingCount } from './background';

interface ExportDialogProps {
  document: DocumentRecord;
  onClose(): void;
}

const MAX_NAMED = 30;

function saveAll(name: string, files: SourceFile[]): void {
  const entries = files.map((file) => [file.name, new TextEncoder().encode(file.text)]);
  download(name, zipSync(Object.fromEntries(entries), { level: 0 }).slice());
}

interface SentenceNoteProps {
  numbers: number[];
  onOpen(number: number): void;
  children: string;
}

/** Names some sentences after a few words on what they have in common. Each number opens its sentence. */
function SentenceNote({ numbers, onOpen, children }: SentenceNoteProps) {
  if (numbers.length === 0) return null;
  return (
    <p className="warning small">
      {children} {numbers.length > 1 ? 'sentences' : 'sentence'}{' '}
      {numbers.slice(0, MAX_NAMED).map((number, at) => (
        <Fragment key={number}>
          {at > 0 && ', '}
          <button type="button" className="link" aria-label={`Open sentence ${number}`} onClick={() => onOpen(number)}>
            {number}
          </button>
        </Fragment>
      ))}
      {numbers.length > MAX_NAMED && ` and ${numbers.length - MAX_NAMED} more`}.
    </p>
  );
}

export function ExportDialog({ document, onClose }: ExportDialogProps) {
  const { id, name, size } = document;
  const labelling = useLabellingCount();
  const isLabelling = labelling > 0;
  // The files are made again once the grammar is done.
  const sentences = useMemo(() => sentencesOf(id), [id, size, isLabelling]);
  const missing = missingPartOf(document, sentences.length);
  const [withUnreviewed, setWithUnreviewed] = useState(false);
  const [isBare, setIsBare] = useState(false);
  const [format, setFormat] = useState<string>();
  const { value, isBusy, failure } = useAnswer(
    bulkLane,
    (worker) =>
      worker.exportSentences(name, sentences, {
        withUnreviewed,
        isBare,
        format,
        directives: documentSources(sentences[0]?.document).directives,
      }),
    [sentences, withUnreviewed, isBare, format],
  );
  const open = (number: number) => {
    onClose();
    navigate('review', [id, String(number)], 'replace');
  };
  const fileRow = (files: SourceFile[], description: ReactNode) => (
    <div className="export-row">
      <div className="row wrap">
        {files.map((file) => (
          <Button key={file.name} title={file.name} disabled={isBusy} onClick={() => download(file.name, file.text)}>
            <Download size={14} aria-hidden /> <span className="clip">{file.name}</span>
          </Button>
        ))}
      </div>
      {typeof description === 'string' ? <span className="muted">{description}</span> : description}
    </div>
  );
  const lossesOf = (file: SourceFile) => {
    const losses = value?.losses.find((each) => each.file === file.name)?.list;
    const named = losses?.map(
      ({ what, count, outcome }) => `${what} (${count.toLocaleString('en')}${outcome ? ` ${outcome}` : ''})`,
    );
    return named && <p className="muted small">{`${file.name} leaves out ${named.join(', ')}.`}</p>;
  };
  return (
    <Dialog title={`Export ${name}`} onClose={onClose}>
      {!value && <p className={failure ? 'danger' : 'muted'}>{failure ?? 'Preparing the files…'}</p>}
      {missing && (
        <p className="danger" role="alert">
          These files are incomplete: the browser’s store lacks {missing}.
        </p>
      )}
      {isLabelling && (
        <p className="muted small" role="status">
          The grammar is still labelling {pluralise(labelling, 'sentence')}. Until then, these files lack its labels.
        </p>
      )}
      {value && (
        <>
          <h3>The treebank: {missing ? 'the stored sentences' : 'every sentence'}, with your corrections</h3>
          {fileRow(
            [value.treebank],
            <Select
              label="Format of the treebank"
              value={format ?? value.formats[0].id}
              options={value.formats.map((each) => each.id)}
              titleOf={(chosen) => value.formats.find((each) => each.id === chosen)?.title ?? chosen}
              onChange={setFormat}
            />,
          )}
          {lossesOf(value.treebank)}
          <SentenceNote numbers={value.disputed} onOpen={open}>
            Disputes are still open, and are written as one annotator has them. See
          </SentenceNote>
          <SentenceNote numbers={value.guessed} onOpen={open}>
            Some labels are guessed. Check
          </SentenceNote>
          <SentenceNote numbers={value.faulty} onOpen={open}>
            Checks of the dependencies fail, so the file may not be valid. Look at
          </SentenceNote>
          <SentenceNote numbers={value.inProgress} onOpen={open}>
            Edits that you have not yet accepted are exported too. See
          </SentenceNote>
          {value.unlabelled > 0 && (
            <p className="warning small">
              Bare TextTrees have no labels, so every label of {pluralise(value.unlabelled, 'sentence')} is X.
            </p>
          )}
          <h3>{missing ? 'The stored sentences' : 'Every sentence'}, for reading and passing on</h3>
          {fileRow([value.corrected], 'TextTrees, with your corrections')}
          {fileRow([value.parsed], 'TextTrees, as they were parsed')}
          {fileRow([value.html], 'A page to read in any browser')}
          {fileRow([value.csv], 'Your decisions, as a table')}
          <Check isOn={isBare} onChange={setIsBare}>
            Write bare TextTrees, without the labelled trees
          </Check>
          <h3>
            For scoring: {value.paired.toLocaleString('en')} of {sentences.length.toLocaleString('en')} sentences
          </h3>
          {fileRow(value.evalb, 'For EVALB: your corrections, the parses and the settings')}
          {fileRow([value.trees], 'Their labelled trees')}
          <Check isOn={withUnreviewed} onChange={setWithUnreviewed}>
            Include unreviewed sentences, which then count as right
          </Check>
          {lossesOf(value.trees)}
          {value.paired < sentences.length && (
            <p className="muted small">
              The other sentences are left out. To score these against a whole treebank, use the Score workspace, or{' '}
              <code>espalier score --skip-unpaired</code>.
            </p>
          )}
          {value.problems.length > 0 && (
            <ProblemList messages={value.problems.map(({ sentence, message }) => `Sentence ${sentence}: ${message}`)} />
          )}
          <div className="buttons">
            <Button
              look="primary"
              disabled={isBusy}
              onClick={() => {
                const { treebank, corrected, parsed, evalb, trees, html, csv } = value;
                saveAll(`${name.replace(/\.\w+$/, '')}.zip`, [treebank, corrected, parsed, ...evalb, trees, html, csv]);
              }}
            >
              All as a zip
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}
