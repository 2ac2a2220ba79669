import { useState } from 'react';
import type { GrammarState } from '../../core/grammars';
import type { NamedEdit } from '../../core/language';
import type { Result } from '../../core/testing';
import { caseKey, type Outcome } from '../../core/testing';
import { unpackTree } from '../../core/tree';
import { writePenn } from '../../core/treebank';
import { LongList } from '../figures/LongList';
import { goTo } from '../grammar/navigation';
import { SourceLink } from '../grammar/SourceLink';
import { inquiryLane, quickLane, useAnswer } from '../pool';
import { updateSession } from '../project/store';
import { useCommands } from '../shell/commands';
import { navigate } from '../shell/route';
import { SideBySide } from '../trees/SideBySide';
import { Button, Empty, Split } from '../ui';
import { askWhyNot } from './adding';
import { EditLines } from './Diff';

const MARKS = { pass: '✓', fail: '✗', unreadable: '?' };

interface Sides {
  before: GrammarState;
  after: GrammarState;
}

/** Test sentences, with the old and new parses of one of them, and the edit to blame. */
export function Results({ results, ...sides }: Sides & { results: Result[] }) {
  const [chosen, setChosen] = useState(0);
  const current = Math.min(chosen, results.length - 1);
  if (results.length === 0) return <Empty title="No such sentences">Choose another list above.</Empty>;
  return (
    <Split id="test-results" sizes={[36, 64]}>
      <LongList label="Test sentences" items={results} current={current} onSelect={setChosen}>
        {({ test, after, change }) => (
          <>
            <span className="two-lines" dir="auto">
              <b
                className={after?.verdict === 'pass' ? 'good' : 'danger'}
                role="img"
                aria-label={after?.verdict ?? 'waiting'}
              >
                {after ? MARKS[after.verdict] : '…'}
              </b>{' '}
              {test.mustFail && '* '}
              {test.sentence}
            </span>
            {(change ?? after?.reason ?? after?.doubt) && (
              <span className="muted small clip">
                {[change, after?.reason, after?.doubt].filter(Boolean).join(': ')}
              </span>
            )}
          </>
        )}
      </LongList>
      <Detail key={caseKey(results[current].test)} result={results[current]} {...sides} />
    </Split>
  );
}

const told = (outcome?: Outcome) =>
  outcome
    ? (outcome.reason ?? outcome.doubt ?? `passes, with ${outcome.count} ${outcome.count === '1' ? 'parse' : 'parses'}`)
    : 'not run';

function Detail({ result, before: baseline, after }: Sides & { result: Result }) {
  const { test, before: old, after: now, change, since } = result;
  const before = since ?? baseline;
  const failsInBoth = old?.verdict === 'fail' && now?.verdict === 'fail';
  const expected = test.tree ? [{ name: 'expected', tree: test.tree }] : [];
  const { value: compared } = useAnswer(
    quickLane,
    (worker) =>
      worker.compareOutcomes(after, [
        ...(change ? [{ name: 'before', tree: old?.tree }] : expected),
        { name: 'now', tree: now?.tree },
      ]),
    [old?.tree, now?.tree, change],
  );
  const { value: culprits, isBusy } = useAnswer(
    inquiryLane,
    async (worker) => (change || failsInBoth ? worker.blame(before, after, test) : []),
    [before, after, change, failsInBoth],
  );
  const wanted = test.tree
    ? writePenn(unpackTree(test.tree))
    : (test.textTree ??
      (change === 'broken' && old?.tree && !test.mustFail ? writePenn(unpackTree(old.tree)) : undefined));
  const showParse = () => {
    updateSession({ sentence: test.sentence });
    navigate('grammar');
  };
  const showCulprit = ({ file, line }: NamedEdit) => {
    updateSession({ sentence: test.sentence });
    goTo({ file, line, column: 1 });
  };
  useCommands([
    { title: 'Parse this sentence in Grammar', shortcut: 'g', run: showParse },
    { title: 'Go to the blamed line', shortcut: 'b', run: () => culprits?.[0] && showCulprit(culprits[0]) },
  ]);
  return (
    <div className="column">
      <div className="note stack test-detail">
        <div className="row wrap">
          <h2 className="grow" dir="auto">
            {test.mustFail && '* '}
            {test.sentence}
          </h2>
          <SourceLink source={test.location} />
          <Button onClick={showParse}>Parse in Grammar</Button>
          {wanted && now?.verdict === 'fail' && <Button onClick={() => askWhyNot(wanted)}>Why not this tree?</Button>}
        </div>
        <p>
          {change && (
            <>
              {since ? 'After the baseline' : 'Before'}: {told(old)}.{' '}
            </>
          )}
          Now: {told(now)}.
          {!change && failsInBoth && (
            <span className="muted">
              {' '}
              It fails with the baseline’s grammar too
              {isBusy && '.'}
              {!isBusy &&
                (culprits?.length
                  ? ', but would pass now without these edits.'
                  : ', and no edit was found that keeps it from passing.')}
            </span>
          )}
        </p>
        {(change || (!isBusy && !!culprits?.length)) && (
          <section aria-label="Blame">
            {isBusy ? (
              <p className="muted">Trying the edits one by one…</p>
            ) : (
              culprits?.length === 0 && (
                <p>No edit to a file caused this. The cause is in the settings, or in the choice of grammar.</p>
              )
            )}
            {!isBusy &&
              culprits?.slice(0, MAX_CULPRITS).map((culprit) => (
                <div key={`${culprit.file}:${culprit.line}:${culprit.oldLine}`}>
                  Because of the{' '}
                  <button type="button" className="link" onClick={() => showCulprit(culprit)}>
                    {culprit.name}, {culprit.file}:{culprit.line}
                  </button>
                  <EditLines edit={culprit} />
                </div>
              ))}
          </section>
        )}
      </div>
      {compared && now && <SideBySide reference={change ? 'old parse' : 'expected'} compared={compared} scope="test" />}
    </div>
  );
}

const MAX_CULPRITS = 8;
