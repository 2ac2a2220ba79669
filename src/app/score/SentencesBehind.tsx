import { type ReactNode, useState } from 'react';
import type { StudyRequest } from '../../../workers/api';
import type { ComparedParses } from '../../core/review/compared-parses';
import { type ComparedTags, type FigureSource, isAboutOneErrorKind, type ShownErrors } from '../../core/scoring';
import { LongList } from '../figures/LongList';
import { scoreLane, useAnswer } from '../pool';
import { useCommands } from '../shell/commands';
import { navigate, useRoute } from '../shell/route';
import { SideBySide } from '../trees/SideBySide';
import { Check, Empty, percent, pluralise, Split } from '../ui';
import { ArcsCompared } from './ArcsCompared';
import { MovesView } from './MovesView';
import { TagsView } from './TagsView';

interface BehindProps {
  request: StudyRequest;
  behind: FigureSource;
  tab: string;
  /** The heading. */
  children: ReactNode;
}

/** The sentences behind a figure, with the gold and the candidates of one of them side by side. */
export function TreesBehind({ request, behind, tab, children }: BehindProps) {
  const isOfCorpus = tab === 'corpus';
  const { value: listed } = useAnswer(scoreLane, (worker) => worker.sentencesBehind(request, behind, isOfCorpus), [
    request,
    behind,
  ]);
  const place = usePlace(listed);
  const index = listed?.[place]?.index;
  const hasMoves = behind.cause !== undefined || behind.rival !== undefined;
  const movesView = hasMoves ? 'Moves' : undefined;
  const ownView = behind.topic ? 'Tags' : movesView;
  const [isComparing, setComparing] = useState(false);
  const view = isComparing ? undefined : ownView;
  const { value: shown, failure } = useAnswer<Shown>(
    scoreLane,
    async (worker) => {
      if (index === undefined) return undefined;
      if (view === 'Moves') return { moves: await worker.movesBehind(request, index, behind) };
      if (view === 'Tags') return { tags: await worker.tagsBehind(request, index, behind) };
      return { parses: await worker.versionsOf(request, index, behind, isOfCorpus) };
    },
    [request, behind, index, view],
  );
  return (
    <Sentences
      {...{ listed, place, tab }}
      heading={children}
      order={isAboutOneErrorKind(behind) ? 'shortest first' : undefined}
      figuresOf={({ f1 }) => (f1 === undefined ? [] : [`F1 ${percent(f1)}%`])}
      actions={
        ownView && (
          <Check isOn={isComparing} onChange={setComparing}>
            Whole parses side by side
          </Check>
        )
      }
    >
      <div className="column">
        {failure && <p className="note danger">{failure}</p>}
        {shown?.moves && <MovesView shown={shown.moves} />}
        {shown?.tags && <TagsView compared={shown.tags} />}
        {shown?.parses && <SideBySide reference="gold" compared={shown.parses} scope={`score ${index}`} />}
      </div>
    </Sentences>
  );
}

/** What is shown of the chosen sentence. Only one of these fields is set. */
interface Shown {
  moves?: ShownErrors;
  tags?: ComparedTags;
  parses?: ComparedParses;
}

/** The same for dependencies, where each system's arcs are drawn under the gold's. */
export function DependenciesBehind({ request, behind, tab, children }: BehindProps) {
  const { value: listed } = useAnswer(scoreLane, (worker) => worker.dependenciesBehind(request, behind), [
    request,
    behind,
  ]);
  const place = usePlace(listed);
  const index = listed?.[place]?.index;
  const { value: compared } = useAnswer(
    scoreLane,
    async (worker) => (index === undefined ? undefined : worker.arcsBehind(request, index, behind)),
    [request, behind, index],
  );
  return (
    <Sentences
      {...{ listed, place, tab }}
      heading={children}
      order={listed?.[0]?.faults === undefined ? 'worst first' : 'shortest with such an error first'}
      figuresOf={({ metric, score, faults }) => [
        `${metric} ${percent(score)}%`,
        ...(faults === undefined ? [] : [faults === 0 ? 'no such error' : pluralise(faults, 'such error')]),
      ]}
    >
      {compared && <ArcsCompared systems={compared} />}
    </Sentences>
  );
}

interface Listed {
  index: number;
  text: string;
}

/** The place in the list of the sentence that the address names. */
function usePlace(listed?: Listed[]): number {
  const named = Number(useRoute(({ path }) => path[1])) - 1;
  return Math.max(0, listed?.findIndex(({ index }) => index === named) ?? 0);
}

interface SentencesProps<T> {
  listed?: T[];
  place: number;
  tab: string;
  heading: ReactNode;
  order?: string;
  /** At the end of the heading's bar. */
  actions?: ReactNode;
  figuresOf(sentence: T): string[];
  /** The chosen sentence. */
  children: ReactNode;
}

function Sentences<T extends Listed>({
  listed,
  place,
  tab,
  heading,
  order,
  actions,
  figuresOf,
  children,
}: SentencesProps<T>) {
  const [, , ...figure] = useRoute(({ path }) => path);
  const select = (at: number) =>
    listed?.[at] && navigate('score', [tab, String(listed[at].index + 1), ...figure], 'replace');
  useCommands([{ title: 'Back to the tables', shortcut: 'Escape', run: () => navigate('score', [tab]) }]);
  return (
    <>
      <div className="bar">
        {heading}
        {listed && (
          <span className="muted grow">
            {pluralise(listed.length, 'sentence')}
            {order && `, ${order}`}
          </span>
        )}
        {actions}
      </div>
      {listed?.length === 0 ? (
        <Empty title="No sentence is behind this figure">There are no such errors.</Empty>
      ) : (
        <div className="fill">
          <Split id="score-sentences" sizes={[26, 74]}>
            <LongList label="Sentences" items={listed ?? []} current={place} onSelect={select}>
              {(sentence) => (
                <>
                  <span className="muted small">{[sentence.index + 1, ...figuresOf(sentence)].join(' · ')}</span>
                  <span className="two-lines" dir="auto">
                    {sentence.text}
                  </span>
                </>
              )}
            </LongList>
            {children ?? <div />}
          </Split>
        </div>
      )}
    </>
  );
}
