import { ChevronLeft, ChevronRight, Trash, X } from 'lucide-react';
import { useState } from 'react';
import type { Decision, Discriminant } from '../../../core/formalisms';
import type { Alternative } from '../../../core/review/choosing';
import { runningText } from '../../../core/texttree';
import { phrasesOf, positionsIn, unpackTree, wordsOf } from '../../../core/tree';
import { laneFor, useAnswer } from '../../pool';
import { type SentenceRecord, setDecisions } from '../../project/documents';
import { useSources } from '../../project/sources';
import { useCommands } from '../../shell/commands';
import { pointAt, pointAway } from '../../trees/highlight';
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
      {gap && <span className="muted"> next to “{gap}”</span>}
      {!gap && isRepeated && (
        <span className="muted">
          {start > 0 ? ` after “${words(Math.max(0, start - 2), start)}”` : ' at the start'}
        </span>
      )}
      {rule && <span className="muted"> by {rule}</span>}
    </span>
  );
}

/** Cuts the parses down by yes-or-no questions, and shows the best that are left. */
export function Chooser({ sentence, goOn, onClose }: { sentence: SentenceRecord; goOn(): void; onClose(): void }) {
  const sources = useSources();
  const [first, setFirst] = useState(0);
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
    { title: 'Later parses', shortcut: ']', run: () => turn(1) },
    { title: 'Earlier parses', shortcut: '[', run: () => turn(-1) },
  ]);
  const pointing = ({ ranges }: Discriminant) => ({
    onPointerEnter: () =>
      pointAt(
        id,
        ranges.flatMap((start, at) => (at % 2 ? [] : positionsIn({ start, end: ranges[at + 1] }))),
      ),
    onPointerLeave: pointAway,
  });
  const title = choice
    ? `${showCount(choice.left)} of ${showCount(choice.total)} parses left${choice.pruned ? ' (pruned forest)' : ''}`
    : 'Parsing…';
  const actions = (
    <>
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
              {at === asked && <kbd>y</kbd>} Yes <span className="muted">{showCount(question.yes)}</span>
            </Button>
            <Button onClick={() => answer(at, false)}>
              {at === asked && <kbd>u</kbd>} No <span className="muted">{showCount(question.no)}</span>
            </Button>
          </li>
        ))}
      </ul>
      {failure && <Empty title="No parses to choose among">{failure}</Empty>}
      {choice?.total === 0n && (
        <Empty title="The grammar has no parse of this sentence">Correct its TextTree by hand.</Empty>
      )}
      {choice && choice.total !== 0n && (
        <Alternatives
          scope={id}
          alternatives={choice.alternatives.map((alternative, at, all) => ({
            ...alternative,
            tokens,
            title: `parse ${first + at + 1}`,
            note:
              all.findIndex(({ text }) => text === alternative.text) < at
                ? labelsOnly(
                    alternative,
                    all.find(({ text }) => text === alternative.text),
                  )
                : undefined,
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

/** What tells a parse from an earlier one with the same TextTree. */
function labelsOnly(own: Alternative, earlier?: Alternative): string {
  const [mine, theirs] = [own, earlier].map((each) =>
    (each?.tree ? phrasesOf(unpackTree(each.tree)) : []).map(
      ({ node }) => `${node.label} “${wordsOf(node).join(' ')}”`,
    ),
  );
  const [more, fewer] = [
    mine.filter((phrase) => !theirs.includes(phrase)),
    theirs.filter((phrase) => !mine.includes(phrase)),
  ];
  return more.length > 0
    ? `With ${more.slice(0, 3).join(', ')}`
    : fewer.length > 0
      ? `Without ${fewer.slice(0, 3).join(', ')}`
      : 'The same tree, by another derivation';
}
