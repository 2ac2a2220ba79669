import { useMemo, useState } from 'react';
import type { Location, SourceFile } from '../../core/text';
import { grammarLane, useAnswer } from '../pool';
import { updateSession as update, useProject } from '../project/store';
import { useCommands } from '../shell/commands';
import { Button, Menu, Tabs } from '../ui';
import { examplesOf } from './examples';
import { ParseSummary } from './ParseSummary';
import { RESULTS } from './results';

const TIMEOUT_MS = 5000;
const LONG_TIMEOUT_MS = 60_000;
const SENTENCE_ID = 'grammar-sentence';

interface ParsePaneProps {
  grammar: SourceFile;
  directives?: SourceFile;
  goTo(place: Location): void;
}

export function ParsePane({ grammar, directives, goTo }: ParsePaneProps) {
  const { session = {} } = useProject();
  const examples = useMemo(() => examplesOf(grammar.text), [grammar.text]);
  const sentence = session.sentence ?? examples[0] ?? '';
  const [rank, setRank] = useState(0);
  const [timeoutMs, setTimeoutMs] = useState(TIMEOUT_MS);
  const answer = useAnswer(
    grammarLane,
    (worker) => worker.previewParse({ grammar, directives, sentence, rank, timeoutMs }),
    [grammar.text, directives?.text, sentence, rank, timeoutMs],
  );
  // An empty box shows nothing, unless the grammar derives the empty sentence.
  const preview = answer.value?.tokens.length || answer.value?.analysis ? answer.value : undefined;

  const setSentence = (text: string) => {
    update({ sentence: text });
    setRank(0);
    setTimeoutMs(TIMEOUT_MS);
  };
  const step = (by: number) => {
    const last = preview?.count === 'infinite' ? Infinity : Number(preview?.count ?? 0) - 1;
    setRank((now) => Math.max(0, Math.min(last, Math.min(now, last) + by)));
  };
  useCommands([
    {
      title: 'Type a sentence',
      shortcut: 'Alt+S',
      run: () => document.getElementById(SENTENCE_ID)?.focus(),
    },
    { title: 'Next parse', shortcut: 'Alt+N', run: () => step(1) },
    { title: 'Previous parse', shortcut: 'Alt+P', run: () => step(-1) },
    ...RESULTS.map(({ id, title }) => ({
      title: `Show: ${title}`,
      run: () => update({ tab: id }),
    })),
  ]);

  const { id: tab, View } = RESULTS.find(({ id }) => id === session.tab) ?? RESULTS[0];
  const allowMoreTime = timeoutMs === TIMEOUT_MS ? () => setTimeoutMs(LONG_TIMEOUT_MS) : undefined;
  return (
    <section className="column" aria-label="Parses">
      <div className="grammar-sentence">
        <div className="row">
          <textarea
            id={SENTENCE_ID}
            aria-label="Sentence"
            placeholder={`Type a sentence to parse with ${grammar.name}`}
            dir="auto"
            rows={1}
            spellCheck={false}
            value={sentence}
            onChange={({ target }) => setSentence(target.value.replace(/\n/g, ' '))}
          />
          {examples.length > 0 && (
            <Menu
              trigger={<Button>Examples</Button>}
              items={examples.map((label) => ({ label, run: () => setSentence(label) }))}
            />
          )}
        </div>
        <div className="row" role="status">
          {preview && <ParseSummary {...{ preview, step, allowMoreTime }} />}
          {answer.isStale && (
            <strong className="warning">
              {preview && 'Stale: '}
              {answer.failure ? 'the parser stopped' : 'the grammar has errors'}
            </strong>
          )}
          {answer.isBusy && <span className="muted late">Parsing…</span>}
        </div>
        {answer.failure && <span className="muted">{answer.failure}</span>}
      </div>
      <Tabs label="Views of the parse" tabs={RESULTS} value={tab} onChange={(id) => update({ tab: id })}>
        <div className={answer.isStale ? 'fill stale' : 'fill'}>
          <View {...{ grammar, sentence, preview, goTo }} />
        </div>
      </Tabs>
    </section>
  );
}
