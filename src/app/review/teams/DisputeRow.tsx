import { useEffect, useRef } from 'react';
import { COLUMN_TITLES } from '../../../core/review/arcs';
import { excerptOfCells } from '../../../core/review/arcs/disputes';
import { dependenciesOfPacked } from '../../../core/review/dependencies';
import { isWordField } from '../../../core/review/disputes/differences';
import {
  comparableVersions,
  type Dispute,
  isOfWhole,
  isOpen,
  ownNodesOf,
  sidesTaken,
} from '../../../core/review/disputes/disputes';
import { abridge, excerptOf, excerptOfWord } from '../../../core/review/disputes/excerpt';
import { linesIn } from '../../../core/review/disputes/lines';
import { ownRemarksOf, remarkLinesOf } from '../../../core/review/disputes/remarks';
import { textOf } from '../../../core/review/status';
import { differingWords, readTextTree } from '../../../core/texttree';
import { positionsIn, unpackTree } from '../../../core/tree';
import type { SentenceRecord } from '../../project/documents';
import { TextTreeView } from '../../trees/TextTreeView';
import { Button } from '../../ui';
import { Concordance, Excerpt } from './Excerpt';

const KINDS: Record<Dispute['kind'], string> = {
  bracket: 'Brackets',
  empty: 'Empty element',
  label: 'Label',
  function: 'Function',
  tag: 'Tag',
  lemma: 'Lemma',
  morphology: 'Morphology',
  remarks: 'Comments',
  division: 'Sentence boundaries',
  lines: 'Layout',
  word: 'Word',
  sentence: 'Whole sentence',
};

const CONTEXT = 3;

interface DisputeRowProps {
  sentence: SentenceRecord;
  dispute: Dispute;
  isCurrent: boolean;
  onSettle(side: number | undefined): void;
  onLeaveOut(): void;
}

/** One dispute, with what each annotator has there. A click on a version settles it so. */
export function DisputeRow({ sentence, dispute, isCurrent, onSettle, onLeaveOut }: DisputeRowProps) {
  const { versions = [], shown } = sentence;
  const { kind, start, end, parties } = dispute;
  const row = useRef<HTMLElement>(null);
  useEffect(() => {
    if (isCurrent) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);
  const tokens = shown?.tokens ?? [];
  const words = abridge(tokens.slice(start, end));
  const isSettled = !isOpen(sentence, dispute);
  const sides = sidesTaken(sentence, dispute);
  const names = sides.map((at) => versions[at].name).join(' and ');
  const title = dispute.cells ? COLUMN_TITLES[dispute.cells.columns[0]] : KINDS[kind];
  const place = words || `before ${tokens[start] ?? 'the end'}`;
  return (
    <section ref={row} className="dispute" aria-label={`${title}: ${place}`} aria-current={isCurrent || undefined}>
      <div className="dispute-head">
        <h3>{title}</h3>
        <span className="grow clip">
          {!isOfWhole(dispute) && (
            <Concordance
              before={tokens.slice(Math.max(0, start - CONTEXT), start)}
              words={[words || '∅']}
              after={tokens.slice(end, end + CONTEXT)}
            />
          )}
        </span>
        {!isSettled && sides.length === 0 && (
          <Button onClick={() => onSettle(undefined)}>
            <kbd>0</kbd> Keep your own
          </Button>
        )}
        {kind === 'sentence' && isLacking(sentence) && <Button onClick={onLeaveOut}>Leave it out</Button>}
        <span className={isSettled ? 'good' : 'muted'}>
          {isSettled ? `✓ ${names ? `as ${names}` : 'settled'}` : 'open'}
        </span>
      </div>
      <div className="dispute-columns">
        {versions.map(({ name }, at) =>
          parties.includes(at) ? (
            <button
              key={at}
              type="button"
              className="dispute-side"
              aria-pressed={isSettled && sides.includes(at)}
              onClick={() => onSettle(at)}
            >
              <span className="unseen">{name}: </span>
              <Side {...{ sentence, dispute, at }} />
              {isCurrent && at < 9 && <kbd aria-hidden>{at + 1}</kbd>}
            </button>
          ) : (
            <p key={at} className="dispute-side muted small">
              {comparableVersions(sentence).includes(at) ? 'It has no labels.' : 'It can only be taken whole.'}
            </p>
          ),
        )}
      </div>
    </section>
  );
}

function Side({ sentence, dispute, at }: Pick<DisputeRowProps, 'sentence' | 'dispute'> & { at: number }) {
  const { versions = [], id: scope } = sentence;
  const { text, tokens, tree } = versions[at];
  if (dispute.kind === 'division') return <Division {...{ sentence, at }} />;
  if (dispute.kind === 'remarks') {
    const remarks = versions.map((version) => version.remarks ?? {});
    const lines = ownRemarksOf(remarks, at);
    return lines.length > 0 ? <Remarks lines={lines} /> : <span className="muted small">No such comment</span>;
  }
  if (isWordField(dispute.kind) && tree)
    return <Excerpt lines={excerptOfWord(unpackTree(tree), dispute.kind, dispute.start)} />;
  const dependencies = dependenciesOfPacked(tree);
  if (dispute.cells && dependencies) return <Excerpt lines={excerptOfCells(dependencies, dispute.cells)} />;
  if (dispute.difference && tree) return <Excerpt lines={excerptOf(unpackTree(tree), [dispute.difference])} />;
  const textTrees = dispute.parties.map((party) => readTextTree(versions[party].text, versions[party].tokens).textTree);
  const own = readTextTree(text, tokens).textTree;
  const differing = textTrees.flatMap((other) => differingWords(own, other));
  if (dispute.kind === 'sentence') {
    const hasSameLength = versions.every((other) => other.tokens.length === tokens.length);
    const nodes = hasSameLength && comparableVersions(sentence).length < 2 ? ownNodesOf(versions, at) : [];
    return (
      <span className="dispute-whole">
        <span className="warning small">{noteOn(sentence, at)}</span>
        {nodes.length > 0 && <span className="small">Not in all: {nodes.join(', ')}</span>}
        <TextTreeView {...{ text, tokens, scope }} marked={differing} />
      </span>
    );
  }
  const rows = linesIn(text, tokens, dispute).map(({ row }) => row);
  const marked = positionsIn(dispute).filter((position) => differing.includes(position));
  return <TextTreeView {...{ text, tokens, scope, marked }} only={withLinesAbove(text, rows)} />;
}

const Remarks = ({ lines }: { lines: string[] }) => <span className="dispute-remarks small">{lines.join('\n')}</span>;

/** The sentences into which one file divides a stretch, each with the comments that some other file lacks. */
function Division({ sentence: { versions = [], id: scope }, at }: { sentence: SentenceRecord; at: number }) {
  const { sentences = [] } = versions[at];
  const linesOfAll = versions.map((version) => version.sentences?.flatMap(remarkLinesOf) ?? []);
  const isOwn = (line: string) => linesOfAll.some((lines) => !lines.includes(line));
  return (
    <span className="dispute-whole">
      {sentences.map((each, index) => (
        <span key={index} className="dispute-part">
          <span className="warning small">
            {sentences.length === 1 ? 'One sentence' : `Sentence ${index + 1} of ${sentences.length}`}
          </span>
          <TextTreeView text={textOf(each)} tokens={each.shown?.tokens ?? []} scope={`${scope} ${at} ${index}`} />
          <Remarks lines={remarkLinesOf(each).filter(isOwn)} />
        </span>
      ))}
    </span>
  );
}

/** Whether the sentence is disputed as a whole because some file lacks it. */
function isLacking(sentence: SentenceRecord): boolean {
  const { length } = sentence.versions ?? [];
  return length === 1 || comparableVersions(sentence).length === length;
}

/** The lines, with the one before them and those that it hangs from, since a line may have any of these as its head. */
function withLinesAbove(text: string, rows: number[]): number[] {
  const indents = text.split('\n').map((line) => line.search(/\S/));
  const shown = [...rows];
  let indent = Infinity;
  for (let row = rows[0] - 1; row >= 0 && indent > 0; row--) {
    if (indents[row] >= indent) continue;
    shown.push(row);
    indent = indents[row];
  }
  return shown;
}

/** Why the sentence is not settled place by place. */
function noteOn(sentence: SentenceRecord, at: number): string {
  const { versions = [], shown } = sentence;
  const { isRejected, hasFault, tokens } = versions[at];
  if (isRejected) return 'It rejects the sentence.';
  if (versions.length === 1) return 'Only this file has the sentence, or has reviewed it.';
  if (String(tokens) !== String(shown?.tokens)) return 'Its tokens differ.';
  if (hasFault) return 'Its text is broken, or fits no tree.';
  const comparable = comparableVersions(sentence);
  if (!comparable.includes(at)) return 'It cannot be compared node by node.';
  return comparable.length === versions.length ? 'Another file lacks this sentence.' : '';
}
