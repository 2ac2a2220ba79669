import { proxy } from 'comlink';
import { useEffect, useState } from 'react';
import { additionsNameOf } from '../../core/formalisms';
import { additionsOf } from '../../core/grammars';
import { trainParts } from '../../core/review/induction-progress';
import { isSettled } from '../../core/review/status';
import { bulkLane } from '../pool';
import type { DocumentRecord, SentenceRecord } from '../project/documents';
import { openWholeDocument, useDocuments } from '../project/documents';
import { currentProject, fileNamed, uniqueName, updateProject, useProject, writeFiles } from '../project/store';
import { Button, Check, Dialog, keysOf, messageOf, notify, Select } from '../ui';

const USES = { none: 'Leave out', reviewed: 'Accepted and corrected', all: 'All but the rejected' };
type Use = keyof typeof USES;

async function sentencesFor(uses: Record<string, Use>): Promise<SentenceRecord[]> {
  const chosen = Object.entries(uses).filter(([, use]) => use !== 'none');
  const lists = chosen.map(async ([id, use]) =>
    (await openWholeDocument(id)).filter((sentence) =>
      use === 'all' ? sentence.review.status !== 'rejected' : isSettled(sentence),
    ),
  );
  return (await Promise.all(lists)).flat();
}

/** The parts of the training go to all cores. */
async function induceInWorkers(sentences: SentenceRecord[], onProgress: (share: number) => void, signal: AbortSignal) {
  const request = { trees: await bulkLane.run((worker) => worker.labelledTrees(sentences), signal) };
  const costs = await bulkLane.run((worker) => worker.planInduction(request), signal);
  if (costs.length === 0)
    throw new Error('None of these sentences has a labelled tree. Accept or correct some parses first.');
  const train = (part: number, report: typeof onProgress) =>
    bulkLane.run((worker) => worker.trainPart(request, part, proxy(report)), signal);
  const results = await trainParts(costs, train, onProgress);
  return bulkLane.run((worker) => worker.assembleGrammar(request, results), signal);
}

export function InduceDialog({ document, onClose }: { document: DocumentRecord; onClose(): void }) {
  const documents = useDocuments((state) => state.documents);
  const [uses, setUses] = useState<Record<string, Use>>({
    [document.id]: document.kind === 'trees' ? 'all' : 'reviewed',
  });
  const project = useProject();
  const grammar = fileNamed(project, project.grammar);
  const additions = grammar && additionsOf(grammar, project.files);
  const [keepsAdditions, setKeepsAdditions] = useState(true);
  const [share, setShare] = useState<number>();
  const [failure, setFailure] = useState<string>();
  const [closed] = useState(() => new AbortController());
  useEffect(() => () => closed.abort(), [closed]);

  const induce = async () => {
    const sentences = await sentencesFor(uses);
    const { text, accuracy = '' } = await induceInWorkers(sentences, setShare, closed.signal);
    if (closed.signal.aborted) return;
    const name = uniqueName(document.name.replace(/(?:\.\w+)?$/, '.grammar'), currentProject().files);
    // Additions that are already named like the new grammar are its own.
    const copy = additions && { name: additionsNameOf(name), text: additions.text };
    const isCopied = copy && keepsAdditions && !fileNamed(currentProject(), copy.name);
    writeFiles([{ name, text }, ...(isCopied ? [copy] : [])]);
    onClose();
    // Its parses have this document's labels.
    const use = () => updateProject({ grammar: name, directives: document.directives ?? currentProject().directives });
    notify(`Made ${name}. ${accuracy}`.trim(), {
      stays: accuracy !== '',
      action: { label: 'Use as the grammar', run: use },
    });
  };
  const start = () => {
    setShare(0);
    setFailure(undefined);
    induce().catch((error) => {
      setShare(undefined);
      setFailure(messageOf(error));
    });
  };

  return (
    <Dialog title="Make a grammar from the trees" onClose={onClose}>
      <p className="muted">
        The grammar becomes a file of this project. It takes a few hundred trees to parse new text tolerably. With 500
        or more trees, training takes minutes.
      </p>
      {documents
        .filter(({ kind }) => kind !== 'texttrees')
        .map(({ id, name }) => (
          <div key={id} className="row">
            <span className="grow clip">{name}</span>
            <Select
              label={`Trees of ${name}`}
              value={uses[id] ?? 'none'}
              options={keysOf(USES)}
              titleOf={(use) => USES[use]}
              onChange={(use) => setUses({ ...uses, [id]: use })}
            />
          </div>
        ))}
      {additions && (
        <Check isOn={keepsAdditions} onChange={setKeepsAdditions}>
          Give it a copy of your words and rules, from {additions.name}
        </Check>
      )}
      {failure && (
        <p className="danger" role="alert">
          {failure}
        </p>
      )}
      <div className="buttons">
        {share !== undefined && <progress className="grow" aria-label="Training" value={share} />}
        <Button onClick={onClose}>Cancel</Button>
        <Button look="primary" disabled={share !== undefined} onClick={start}>
          Make the grammar
        </Button>
      </div>
    </Dialog>
  );
}
