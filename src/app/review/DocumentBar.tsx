import { CircleQuestionMark, Ellipsis, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { dialectOfDrafts } from '../../core/review/rereading';
import { isSettled } from '../../core/review/status';
import { wholeText } from '../../core/review/whole-text';
import { startOf } from '../../core/text';
import { goTo } from '../grammar/navigation';
import { bulkLane } from '../pool';
import {
  applyEdits,
  type DocumentRecord,
  layOutDocument,
  loadGold,
  parseAgain,
  removeDocument,
  removeGold,
  type SentenceRecord,
  sentencesOf,
  updateDocument,
  useDocuments,
} from '../project/documents';
import { scoreAgainst } from '../score/store';
import { type Command, menuOf, useCommands } from '../shell/commands';
import { readUploads, uploadsOf } from '../shell/opening';
import { navigate } from '../shell/route';
import { Button, IconButton, Menu, notify, Prompt, pickFiles } from '../ui';
import { toggleConsistency } from './consistency/store';
import { DocumentDialectDialog } from './Dialect';
import { ExportDialog } from './ExportDialog';
import { Guide } from './Guide';
import { InduceDialog } from './InduceDialog';
import { startBlankGrammar } from './learning/lessons';
import { MergeDialog } from './teams/MergeDialog';
import { usePreparation } from './usePreparation';
import { WholeTextDialog } from './WholeTextDialog';

interface DocumentBarProps {
  document: DocumentRecord;
  sentences: SentenceRecord[];
  current: number;
  add(): void;
  /** The filters, the progress and the running score. */
  children: ReactNode;
}

const NEW_LANGUAGE = 'Start a treebank from nothing, for a new language';

export function DocumentBar({ document, sentences, current, add, children }: DocumentBarProps) {
  const { id, name, kind, gold } = document;
  const ownDirectives = document.directives;
  const documents = useDocuments((state) => state.documents);
  const [dialog, setDialog] = useState<'export' | 'rename' | 'merge' | 'induce' | 'guide' | 'dialect'>();
  const close = () => setDialog(undefined);

  const chooseGold = async () => {
    const [file] = (await readUploads(uploadsOf(await pickFiles('one')))).files;
    if (file) await loadGold(id, file);
  };
  const scoreReview = async () => {
    await applyEdits(id);
    const settled = sentencesOf(id).filter(isSettled);
    if (settled.length === 0) throw new Error('Accept or correct some sentences first.');
    const [corrected, parsed] = await bulkLane.run((worker) => worker.reviewedTreebanks(name, settled));
    await scoreAgainst(corrected, parsed);
  };
  const editAsOneFile = async () => {
    await applyEdits(id);
    updateDocument(id, { draft: wholeText(await layOutDocument(id)) });
  };
  const toggleFunctions = () => {
    updateDocument(id, { functions: !document.functions });
    parseAgain(id);
  };
  const checking: Command[] = [
    { title: 'Consistency: words with several analyses, and rare rules', shortcut: 'Shift+C', run: toggleConsistency },
    { title: 'Compare and merge annotators’ files…', run: () => setDialog('merge') },
    { title: 'Score the parses against your review', run: scoreReview },
    { title: 'Load gold trees…', run: chooseGold },
  ];
  if (gold) checking.push({ title: `Remove the gold trees of ${gold.name}`, run: () => removeGold(id) });

  const parsing: Command[] = [{ title: 'Make a grammar from the trees…', run: () => setDialog('induce') }];
  if (kind === 'text')
    parsing.push(
      { title: 'Parse again', run: () => parseAgain(id) },
      { title: `Parse again ${document.functions ? 'without' : 'with'} function tags`, run: toggleFunctions },
      { title: NEW_LANGUAGE, run: () => startBlankGrammar(id) },
    );

  const editing: Command[] = [{ title: 'Edit as one file…', shortcut: 'Shift+E', run: editAsOneFile }];
  if (ownDirectives)
    editing.push({ title: 'Edit the directives that lay it out', run: () => goTo(startOf(ownDirectives)) });
  if (dialectOfDrafts(sentences.slice(0, 1)))
    editing.push({ title: 'Read in another dialect…', run: () => setDialog('dialect') });

  const managing: Command[] = [
    { title: 'Rename this document…', run: () => setDialog('rename') },
    {
      title: 'Delete this document',
      run: () => notify(`Deleted ${name}.`, { action: { label: 'Undo', run: removeDocument(document) } }),
    },
  ];
  const groups = [editing, checking, parsing, managing];
  useCommands([
    ...groups.flat(),
    { title: 'Export…', shortcut: 'Mod+E', run: () => setDialog('export') },
    { title: 'How to read and correct a TextTree', shortcut: 'g', run: () => setDialog('guide') },
  ]);
  return (
    <div className="bar review-bar">
      <select aria-label="Document" value={id} onChange={({ target }) => navigate('review', [target.value])}>
        {documents.map((each) => (
          <option key={each.id} value={each.id}>
            {each.name}
          </option>
        ))}
      </select>
      <IconButton icon={Plus} label="Add a document" onClick={add} />
      <Menu trigger={<IconButton icon={Ellipsis} label="Document actions" />} items={menuOf(...groups)} />
      <IconButton icon={CircleQuestionMark} label="How to read this" onClick={() => setDialog('guide')} />
      <hr />
      {children}
      <Preparation {...{ document, sentences, current }} />
      <Button onClick={() => setDialog('export')}>Export</Button>
      {document.draft !== undefined && <WholeTextDialog {...{ document, current }} draft={document.draft} />}
      {dialog === 'induce' && <InduceDialog document={document} onClose={close} />}
      {dialog === 'dialect' && <DocumentDialectDialog {...{ document, sentences }} onClose={close} />}
      {dialog === 'guide' && <Guide onClose={close} />}
      {dialog === 'merge' && <MergeDialog onClose={close} />}
      {dialog === 'export' && <ExportDialog document={document} onClose={close} />}
      {dialog === 'rename' && (
        <Prompt
          title="Rename the document"
          label="Name"
          value={name}
          onSubmit={(typed) => updateDocument(id, { name: typed || name })}
          onClose={close}
        />
      )}
    </div>
  );
}

function Preparation({ document, sentences, current }: Pick<DocumentBarProps, 'document' | 'sentences' | 'current'>) {
  const { waiting, obstacle } = usePreparation(document, sentences, current);
  if (waiting === 0) return null;
  if (obstacle)
    return (
      <div className="row review-obstacle">
        <span className="danger clip" role="alert" title={obstacle}>
          {obstacle}
        </span>
        <Button onClick={() => navigate('grammar')}>Open the grammar</Button>
        <Button title={NEW_LANGUAGE} onClick={() => startBlankGrammar(document.id)}>
          Start from nothing
        </Button>
      </div>
    );
  const done = sentences.length - waiting;
  return (
    <>
      <progress aria-label="Parsing" max={sentences.length} value={done} />
      <span className="muted">{done.toLocaleString('en')} parsed</span>
      <Button onClick={() => updateDocument(document.id, { paused: !document.paused })}>
        {document.paused ? 'Resume' : 'Cancel'}
      </Button>
    </>
  );
}
