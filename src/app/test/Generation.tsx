import { Download, X } from 'lucide-react';
import { useState } from 'react';
import type { GrammarState } from '../../core/grammars';
import { appendCases } from '../../core/testing';
import type { SourceFile } from '../../core/text';
import { inquiryLane, useAnswer } from '../pool';
import { currentProject, replaceFiles, updateSession, useProject } from '../project/store';
import { Button, Check, download, Empty, IconButton, keysOf, NumberInput, Pane, Scroll, Select, Split } from '../ui';
import { Diff } from './Diff';
import type { TestProps } from './Suites';

const MODES = { random: 'Random sentences', templates: 'Random templates', all: 'All sentences' };
const ENDINGS = {
  count: '',
  all: 'No more were found.',
  limit: 'Generation was stopped at its limit on time or memory.',
};

/** Sentences of the grammar, of which the writer marks the unwanted ones. */
export function Generation({ state }: TestProps) {
  const [mode, setMode] = useState<keyof typeof MODES>('random');
  const [numbers, setNumbers] = useState<Record<string, number | undefined>>({
    Count: 40,
    'Maximum words': 12,
    Seed: 1,
  });
  const { rejected = [] } = useProject().session ?? {};
  const setRejected = (next: string[]) => updateSession({ rejected: [...new Set(next)] });
  const options = {
    all: mode === 'all',
    templates: mode === 'templates',
    maxLength: numbers['Maximum words'] ?? 12,
    seed: numbers.Seed,
  };
  const { value, failure, isBusy } = useAnswer(
    inquiryLane,
    (worker) => worker.generateSentences(state, options, Math.min(MAX_SENTENCES, numbers.Count ?? 40)),
    [state, mode, numbers],
  );
  return (
    <Split id="test-generation" sizes={[50, 50]}>
      <div className="column">
        <div className="bar wrap">
          <Select
            label="What to generate"
            value={mode}
            options={keysOf(MODES)}
            titleOf={(each) => MODES[each]}
            onChange={(each) => setMode(each)}
          />
          {keysOf(numbers)
            .filter((label) => label !== 'Seed' || mode !== 'all')
            .map((label) => (
              <span key={label}>
                {label}{' '}
                <NumberInput
                  label={label}
                  value={numbers[label]}
                  onChange={(number) => setNumbers({ ...numbers, [label]: number })}
                />
              </span>
            ))}
          <IconButton
            icon={Download}
            label="Export the sentences"
            onClick={() => download('sentences.txt', `${value?.sentences.join('\n')}\n`)}
          />
        </div>
        {failure ? (
          <Empty title="No sentences">{failure}</Empty>
        ) : (
          <Scroll label="Generated sentences">
            <p className="muted">{value ? 'Tick those that the grammar should not accept.' : 'Generating…'}</p>
            <div className={isBusy ? 'stale' : undefined}>
              {value?.sentences.map((sentence) => (
                <Check
                  key={sentence}
                  isOn={rejected.includes(sentence)}
                  onChange={(isOn) =>
                    setRejected(isOn ? [...rejected, sentence] : rejected.filter((other) => other !== sentence))
                  }
                >
                  <bdi>{sentence || '(the empty sentence)'}</bdi>
                </Check>
              ))}
            </div>
            {value && <p className="muted">{ENDINGS[value.ending]}</p>}
          </Scroll>
        )}
      </div>
      <Reviser {...{ state, rejected, setRejected }} canRevise={!failure && (value?.canRevise ?? false)} />
    </Split>
  );
}

const MAX_SENTENCES = 2000;

function Reviser({
  state,
  rejected,
  setRejected,
  canRevise,
}: {
  state: GrammarState;
  rejected: string[];
  setRejected(next: string[]): void;
  canRevise: boolean;
}) {
  const [compact, setCompact] = useState(false);
  const isWanted = canRevise && (rejected.length > 0 || compact);
  const { value, failure, isBusy } = useAnswer(
    inquiryLane,
    async (worker) => (isWanted ? worker.reviseGrammar(state, rejected, compact) : null),
    [state, String(rejected), compact, isWanted],
  );
  const revision = failure ? undefined : value;
  const finish = (files: SourceFile[], notice: string) => {
    const suite =
      rejected.length > 0
        ? [
            appendCases(
              currentProject().files,
              'Counter-examples',
              rejected.map((sentence) => ({ sentence, mustFail: true })),
            ),
          ]
        : [];
    replaceFiles([...files, ...suite], notice);
    setRejected([]);
    setCompact(false);
  };
  return (
    <Pane title="Counter-examples">
      <div className="note stack test-detail">
        <input
          aria-label="Another counter-example"
          placeholder="Type a sentence, or a template such as: move <AMOUNT> to savings"
          onKeyDown={({ key, currentTarget }) => {
            if (key !== 'Enter' || !currentTarget.value.trim()) return;
            setRejected([...rejected, currentTarget.value.trim().normalize('NFC')]);
            currentTarget.value = '';
          }}
        />
        <ul className="plain" aria-label="Counter-examples">
          {rejected.map((sentence) => (
            <li key={sentence} className="row">
              <bdi className="grow">* {sentence}</bdi>
              <IconButton
                icon={X}
                label={`Keep “${sentence}”`}
                onClick={() => setRejected(rejected.filter((other) => other !== sentence))}
              />
            </li>
          ))}
        </ul>
        <div className="row wrap">
          {canRevise && (
            <Check isOn={compact} onChange={setCompact}>
              Compact the grammar
            </Check>
          )}
          <span className="grow muted">
            {revision && `Description length ${revision.lengths.before} → ${revision.lengths.after}`}
          </span>
          <Button
            disabled={rejected.length === 0}
            onClick={() => finish([], 'Added the counter-examples to the suite.')}
          >
            Only add to the suite
          </Button>
          {canRevise && (
            <Button
              look="primary"
              disabled={!revision || isBusy}
              onClick={() =>
                revision &&
                finish(
                  [{ name: state.grammar ?? '', text: revision.text }],
                  'Revised the grammar, and added the counter-examples to the suite.',
                )
              }
            >
              Accept the revision
            </Button>
          )}
        </div>
        {[...(failure ? [failure] : []), ...(revision?.warnings ?? [])].map((warning) => (
          <p key={warning} className="warning" role="alert">
            {warning}
          </p>
        ))}
      </div>
      {revision ? (
        <Diff edits={revision.edits} />
      ) : (
        <Empty title={canRevise ? 'No revision yet' : 'This grammar cannot be revised here'}>
          {canRevise
            ? 'Tick the sentences that you do not want. A change to the grammar that removes exactly those is then shown here.'
            : 'Revision works on context-free, probabilistic, feature and BNF grammars. Counter-examples can still join the suite.'}
        </Empty>
      )}
    </Pane>
  );
}
