import { ChevronLeft, ChevronRight, Trash, UnfoldVertical, X } from 'lucide-react';
import { useState } from 'react';
import type { Decision, Discriminant } from '../../../core/formalisms';
import type { Alternative } from '../../../core/review/choosing';
import { runningText } from '../../../core/texttree';
import { positionsIn } from '../../../core/tree';
import { laneFor, useAnswer } from '../../pool';
import { type SentenceRecord, setDecisions, useDocumentSources } from '../../project/documents';
import { useCommands } from '../../shell/commands';
import { navigate } from '../../shell/route';
import { clearHighlight, pointAt } from '../../trees/highlight';
import { Button, Empty, IconButton, Pane, showCount } from '../../ui';
import { Alternatives, takeAlternative } from './Alternatives';

const PAGE = 5;

function Claim({ discriminant: { label, ranges, rule }, tokens }: { discriminant: Discriminant; tokens: string[] }) {
  const words = (from: number, to: number) => runningText(tokens.slice(from, to));
  const parts = ranges.flatMap((start, at) =>
    at % 2 === 0 && start < ranges[at + 1] ? words(start, ranges[at + 1]) : [],
  );
  const gap = ranges.length === 4 && words(ranges[1], ranges[2]);
  const [start, end] = ranges;
  const isRepeated = tokens.some((_, at) => at !== start && words(at, at + end - start) === parts[0]);
  return (
    <span className="grow">
      <strong>{label}</strong> <bdi>“{parts.join(' … ')}”</bdi>
      {gap && (
        <span className="muted">
          {' '}
          {parts.length === 2 ? 'around' : 'next to'} “{gap}”
        </span>
      )}
      {!gap && isRepeated && (
        <span className="muted">
          {start > 0 ? ` after “${words(Math.max(0, start - 2), start)}”` : ' at the start'}
        </span>
      )}
      {rule && <span className="muted"> by {rule}</span>}
    </span>
  );
}

/** How many parses an answer would leave. */
function Remaining({ count }: { count: Parameters<typeof showCount>[0] }) {
  return <span className="muted">leaves {showCount(count)}</span>;
}

function noteOn({ changes }: Alternative, rank: number, shown: number): string | undefined {
  if (rank > 0) return changes?.length === 0 ? 'The tree of parse 1, by another derivation.' : undefined;
  return shown > 1 ? 'The others are compared with this one.' : undefined;
}

interface ChooserProps {
  sentence: SentenceRecord;
  goOn(): void;
  onClose(): void;
}

/** Cuts the parses down by yes-or-no questions, and shows the best that are left. */
export function Chooser({ sentence, goOn, onClose }: ChooserProps) {
  const sources = useDocumentSources(sentence.document);
  const [first, setFirst] = useState(0);
  const [isWhole, setWhole] = useState(false);
  const [asked, setAsked] = useState(0);
  const {
    value: choice,
    isBusy,
    failure,
  } = useAnswer(laneFor(sources.grammar), (worker) => worker.choiceFor(sentence, sources, first), [
    sentence,
    sources,
    first,
  ]);
  const {
    id,
    shown,
    review: { decisions = [] },
  } = sentence;
  const tokens = shown?.tokens ?? [];
  const questions = choice?.questions ?? [];
  const decide = (next: Decision[]) => {
    setDecisions(sentence, next);
    setFirst(0);
    setAsked(0);
  };
  const answer = (at: number, isSo: boolean) => {
    if (isBusy || !questions[at]) return;
    const { yes: _yes, no: _no, ...discriminant } = questions[at];
    decide([...decisions, { ...discriminant, answer: isSo }]);
  };
  const turn = (by: number) =>
    setFirst(
      Math.max(
        0,
        first + (by > 0 && choice?.left !== 'infinite' && first + PAGE >= Number(choice?.left) ? 0 : by * PAGE),
      ),
    );
  useCommands([
    { title: 'Answer yes', shortcut: 'y', run: () => answer(asked, true) },
    { title: 'Answer no', shortcut: 'u', run: () => answer(asked, false) },
    { title: 'Skip the question', shortcut: 's', run: () => setAsked((asked + 1) % (questions.length || 1)) },
    { title: 'Stop choosing', shortcut: 'Escape', run: onClose },
    { title: 'Show the parses whole, or only where they differ', shortcut: 'z', run: () => setWhole(!isWhole) },
    { title: 'Later parses', shortcut: ']', run: () => turn(1) },
    { title: 'Earlier parses', shortcut: '[', run: () => turn(-1) },
  ]);
  const pointing = ({ ranges }: Discriminant) => ({
    onPointerEnter: () =>
      pointAt(
        id,
        ranges.flatMap((start, at) => (at % 2 ? [] : positionsIn({ start, end: ranges[at + 1] }))),
      ),
    onPointerLeave: clearHighlight,
  });
  const title = choice
    ? `${showCount(choice.left)} of ${showCount(choice.total)} parses left${choice.pruned ? ' (pruned forest)' : ''}`
    : 'Parsing…';
  const actions = (
    <>
      <IconButton
        icon={UnfoldVertical}
        label="Show the parses whole"
        aria-pressed={isWhole}
        onClick={() => setWhole(!isWhole)}
      />
      <IconButton icon={ChevronLeft} label="Earlier parses" onClick={() => turn(-1)} />
      <IconButton icon={ChevronRight} label="Later parses" onClick={() => turn(1)} />
      <IconButton icon={X} label="Stop choosing" onClick={onClose} />
    </>
  );
  return (
    <Pane title={failure ? 'Parses' : title} actions={actions}>
      <ul className="plain review-questions" aria-label="Questions">
        {decisions.map((decision, at) => (
          <li key={`decision ${at}`} className="row" {...pointing(decision)}>
            <span className={decision.answer ? 'good' : 'danger'}>{decision.answer ? '✓ yes' : '✗ no'}</span>
            <Claim discriminant={decision} tokens={tokens} />
            {choice?.lapsed.includes(at) && <strong className="warning">no longer holds</strong>}
            <IconButton
              icon={Trash}
              label="Take this decision back"
              onClick={() => decide(decisions.toSpliced(at, 1))}
            />
          </li>
        ))}
        {questions.map((question, at) => (
          <li key={at} className="row" aria-current={at === asked} {...pointing(question)}>
            <Claim discriminant={question} tokens={tokens} />
            <Button onClick={() => answer(at, true)}>
              {at === asked && <kbd>y</kbd>} Yes <Remaining count={question.yes} />
            </Button>
            <Button onClick={() => answer(at, false)}>
              {at === asked && <kbd>u</kbd>} No <Remaining count={question.no} />
            </Button>
          </li>
        ))}
      </ul>
      {failure && (
        <Empty title="No parses to choose among">
          <p>{failure}</p>
          <Button onClick={() => navigate('grammar')}>Open the grammar</Button>
        </Empty>
      )}
      {choice?.total === 0n && (
        <Empty title="The grammar has no parse of this sentence">
          <p>Correct its TextTree or its tree by hand.</p>
          <Button onClick={onClose}>Back to the tree</Button>
        </Empty>
      )}
      {choice && choice.total !== 0n && (
        <Alternatives
          scope={id}
          alternatives={choice.alternatives.map((alternative, at, all) => ({
            ...alternative,
            tokens,
            title: `parse ${first + at + 1}`,
            excerpt: isWhole ? undefined : alternative.excerpt,
            note: noteOn(alternative, first + at, all.length),
          }))}
          onTake={(at) => {
            takeAlternative(sentence, choice.alternatives[at]);
            goOn();
          }}
        />
      )}
    </Pane>
  );
}
