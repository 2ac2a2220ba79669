import type { ReactNode } from 'react';
import type { StudyRequest } from '../../../workers/api';
import type { Behind } from '../../core/scoring';
import { LongList } from '../figures/LongList';
import { scoreLane, useAnswer } from '../pool';
import { useCommands } from '../shell/commands';
import { navigate, useRoute } from '../shell/route';
import { SideBySide } from '../trees/SideBySide';
import { counted, Empty, percent, Split } from '../ui';

interface SentencesBehindProps {
  request: StudyRequest;
  behind: Behind;
  tab: string;
  /** The heading. */
  children: ReactNode;
}

/** The sentences behind a figure, with the gold and the candidates of one of them side by side. */
export function SentencesBehind({ request, behind, tab, children }: SentencesBehindProps) {
  const isOfCorpus = tab === 'corpus';
  const { value: listed } = useAnswer(scoreLane, (worker) => worker.sentencesBehind(request, behind, isOfCorpus), [
    request,
    behind,
  ]);
  const [, number, ...figure] = useRoute(({ path }) => path);
  const named = Number(number) - 1;
  const place = Math.max(0, listed?.findIndex(({ index }) => index === named) ?? 0);
  const index = listed?.[place]?.index;
  const { value: compared } = useAnswer(
    scoreLane,
    async (worker) => (index === undefined ? undefined : worker.versionsOf(request, index, behind, isOfCorpus)),
    [request, behind, index],
  );
  const select = (at: number) =>
    listed?.[at] && navigate('score', [tab, String(listed[at].index + 1), ...figure], 'replace');
  useCommands([{ title: 'Back to the tables', shortcut: 'Escape', run: () => navigate('score', [tab]) }]);
  return (
    <>
      <div className="bar">
        {children}
        {listed && (
          <span className="muted">
            {counted(listed.length, 'sentence')}
            {behind.focus && ', shortest first'}
          </span>
        )}
      </div>
      {listed?.length === 0 ? (
        <Empty title="No sentence is behind this figure">There are no such errors.</Empty>
      ) : (
        <div className="fill">
          <Split id="score-sentences" sizes={[26, 74]}>
            <LongList label="Sentences" items={listed ?? []} current={place} onSelect={select}>
              {({ index: at, text, f1 }) => (
                <>
                  <span className="muted small">
                    {at + 1}
                    {f1 !== undefined && ` · F1 ${percent(f1)}`}
                  </span>
                  <span className="two-lines" dir="auto">
                    {text}
                  </span>
                </>
              )}
            </LongList>
            {compared ? <SideBySide reference="gold" compared={compared} scope={`score ${index}`} /> : <div />}
          </Split>
        </div>
      )}
    </>
  );
}
