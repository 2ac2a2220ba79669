import { useEffect } from 'react';
import { CodeEditor } from '../editor/CodeEditor';
import { goTo } from '../grammar/navigation';
import { SourceLink } from '../grammar/SourceLink';
import { inquiryLane, useAnswer } from '../pool';
import { updateSession, useProject } from '../project/store';
import { clearHighlight, pointAt, showMatches } from '../trees/highlight';
import { PackedTreeView } from '../trees/PackedTreeView';
import { Empty, Pane, Split } from '../ui';
import type { TestProps } from './Suites';

const SCOPE = 'why-not';

export function WhyNotPane({ state }: TestProps) {
  const { id, session: { wanted = '' } = {} } = useProject();
  const { value, failure } = useAnswer(
    inquiryLane,
    async (worker) => (wanted.trim() ? worker.explainTree(state, wanted) : null),
    [state, wanted],
  );
  const answer = failure ? undefined : value;
  useEffect(() => {
    showMatches(new Map([[SCOPE, new Set(answer?.findings[0]?.positions)]]));
    return () => showMatches(undefined);
  }, [answer]);
  return (
    <Split id="test-why" sizes={[32, 68]}>
      <Pane title="The tree or TextTree that you want">
        <CodeEditor
          path={`${id}/wanted.tt`}
          value={wanted}
          language="texttree"
          label="Wanted tree"
          options={{ lineNumbers: 'off' }}
          onChange={(text) => updateSession({ wanted: text })}
        />
      </Pane>
      {answer ? (
        <div className="column">
          <section className="note stack test-detail" aria-label="Answer">
            <h2>{answer.summary}</h2>
            <ul className="plain">
              {answer.findings.map(({ message, positions, source }, at) => (
                <li key={at} onPointerEnter={() => pointAt(SCOPE, positions)} onPointerLeave={clearHighlight}>
                  {message} <SourceLink source={source} />
                </li>
              ))}
            </ul>
          </section>
          <div className="fill">
            <Split id="test-why-trees" sizes={[50, 50]}>
              <Pane title="Wanted">
                <PackedTreeView packed={answer.wanted} label="Wanted tree" scope={SCOPE} onSource={goTo} />
              </Pane>
              {answer.best !== undefined && (
                <Pane title="Best parse">
                  <PackedTreeView packed={answer.best} label="Best parse" scope={SCOPE} onSource={goTo} />
                </Pane>
              )}
            </Split>
          </div>
        </div>
      ) : (
        <Empty title={failure ? 'This cannot be answered' : 'Which tree do you want?'}>
          {failure ??
            'Type a tree on the left to learn why the grammar does not give it. Write it as a TextTree, or in brackets: (S (NP Ada) (VP sleeps))'}
        </Empty>
      )}
    </Split>
  );
}
