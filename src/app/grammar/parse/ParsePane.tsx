import { LayoutGrid, Link, PanelLeftClose, PanelLeftOpen, Settings2 } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { GrammarSource, PreviewRequest } from '../../../core/grammars';
import { examplesOf } from '../../../core/grammars';
import type { SourceFile } from '../../../core/text';
import { laneFor, useCompilation, useFirstAnswer } from '../../pool';
import { updateSession, useProject } from '../../project/store';
import { useCommands } from '../../shell/commands';
import { addToSuite } from '../../test/adding';
import { RegressionStrip } from '../../test/RegressionStrip';
import { clearHighlight } from '../../trees/highlight';
import { Button, Empty, IconButton, Menu } from '../../ui';
import { hideEditor, useEditorHidden } from '../navigation';
import { Narrowings, ParseLinks } from './ambiguity/ParseLinks';
import { GrammarWarnings } from './GrammarWarnings';
import { PaneGrid } from './PaneGrid';
import { ParseSummary } from './ParseSummary';
import { SettingsDialog } from './SettingsDialog';
import { ShareDialog } from './ShareDialog';
import { useChoice } from './useChoice';
import { useEditEffect } from './useEditEffect';
import { usePanes } from './usePanes';
import { WhyNoParse } from './WhyNoParse';

const TIMEOUT_MS = 5000;
const LONG_TIMEOUT_MS = 60_000;
const SENTENCE_ID = 'grammar-sentence';

function NoResult({ isParsing }: { isParsing: boolean }) {
  if (isParsing) return <Empty title="Parsing…" />;
  return <Empty title="No parse to show">Type a sentence above, and it is parsed as you type.</Empty>;
}

export function ParsePane({ grammar, directives }: { grammar: GrammarSource; directives?: SourceFile }) {
  const { session = {} } = useProject();
  const examples = useMemo(() => examplesOf(grammar.file.text), [grammar.file]);
  const { sentence = examples[0] ?? '', robust = true } = session;
  const { progress } = useCompilation();
  const choice = useChoice(grammar, sentence);
  const { rank, turns } = choice;
  const [timeoutMs, setTimeoutMs] = useState(TIMEOUT_MS);
  const [showsSettings, setShowsSettings] = useState(false);
  const [isSharing, setSharing] = useState(false);
  const request: PreviewRequest = useMemo(
    () => ({ grammar, directives, sentence, rank, turns, timeoutMs, robust }),
    [grammar, directives, sentence, rank, turns, timeoutMs, robust],
  );
  const answer = useFirstAnswer(laneFor(request.grammar), (worker) => worker.previewParse(request), [request]);
  // An empty box shows nothing, unless the grammar derives the empty sentence.
  const preview = answer.value?.tokens.length || answer.value?.derivation ? answer.value : undefined;
  // A tree that goes away under the pointer never hears it leave, and would light words of the next sentence.
  useEffect(() => clearHighlight, [sentence]);

  const setSentence = (text: string) => {
    updateSession({ sentence: text });
    setTimeoutMs(TIMEOUT_MS);
  };
  const step = (by: number) => {
    const last = preview?.count === 'infinite' ? Infinity : Number(preview?.count ?? 0) - 1;
    choice.setRank(Math.max(0, Math.min(last, Math.min(rank, last) + by)));
  };
  const panes = usePanes(answer.value);
  const effect = useEditEffect(request, choice.overallRank, answer);
  const result = preview && { request, preview, choice, effect, show: panes.show };
  const isWide = useEditorHidden();
  const widening = { title: isWide ? 'Show the editor' : 'Hide the editor', run: () => hideEditor(!isWide) };
  useCommands([
    {
      title: 'Type a sentence',
      shortcut: 'Alt+S',
      run: () => document.querySelector<HTMLTextAreaElement>(`#${SENTENCE_ID}`)?.select(),
    },
    { title: 'Next parse', shortcut: 'Alt+N', run: () => step(1) },
    { title: 'Previous parse', shortcut: 'Alt+P', run: () => step(-1) },
    {
      title: 'Add the sentence to the suite, with this parse',
      shortcut: 'Alt+A',
      run: () =>
        addToSuite({ sentence, mustFail: false, tree: preview?.status === 'parsed' ? preview.derived : undefined }),
    },
    {
      title: 'Add the sentence to the suite, as one that must fail',
      shortcut: 'Alt+Shift+A',
      run: () => addToSuite({ sentence, mustFail: true }),
    },
    { ...widening, shortcut: 'Alt+W' },
    { title: 'Share a link to this grammar and sentence…', run: () => setSharing(true) },
    { title: 'Parser settings…', run: () => setShowsSettings(true) },
  ]);

  const allowMoreTime = timeoutMs === TIMEOUT_MS ? () => setTimeoutMs(LONG_TIMEOUT_MS) : undefined;
  return (
    <section className="column" aria-label="Parses">
      <div className="grammar-sentence">
        <div className="row">
          <IconButton icon={isWide ? PanelLeftOpen : PanelLeftClose} label={widening.title} onClick={widening.run} />
          <textarea
            id={SENTENCE_ID}
            aria-label="Sentence"
            placeholder={`Type a sentence to parse with ${grammar.file.name}`}
            dir="auto"
            rows={1}
            spellCheck={false}
            value={sentence}
            onChange={({ target }) => setSentence(target.value.replace(/\n/g, ' ').normalize('NFC'))}
          />
          {examples.length > 0 && (
            <Menu
              trigger={<Button>Examples</Button>}
              items={examples.map((label) => ({ label, run: () => setSentence(label) }))}
            />
          )}
          <Menu
            trigger={<IconButton icon={LayoutGrid} label="Views" />}
            items={[
              { label: 'Show in a pane' },
              ...panes.offered.map(({ id, title }) => ({ label: title, run: () => panes.show(id) })),
              { label: 'All panes' },
              { label: 'Reset the panes', run: panes.reset },
            ]}
          />
          <IconButton icon={Link} label="Share a link" onClick={() => setSharing(true)} />
          <IconButton icon={Settings2} label="Parser settings" onClick={() => setShowsSettings(true)} />
        </div>
        <div className="row">
          <div className="row grammar-status" role="status">
            {preview && <ParseSummary {...{ preview, step, allowMoreTime }} />}
            {answer.isStale && (
              <strong className="warning">
                {preview && 'Stale: '}
                {answer.failure ? 'the parser stopped' : 'the grammar has errors'}
              </strong>
            )}
            {answer.isBusy && (
              <span className="muted late">
                {progress ? `Compiling: ${progress.done} of ${progress.total} families` : 'Parsing…'}
              </span>
            )}
          </div>
          {result && <ParseLinks {...result} />}
        </div>
        {preview && !answer.isStale && <GrammarWarnings grammar={grammar} />}
        <Narrowings choice={choice} />
        {answer.failure && <span className="muted">{answer.failure}</span>}
      </div>
      <div className={answer.isStale ? 'fill grammar-panes stale' : 'fill grammar-panes'}>
        {result ? (
          <PaneGrid {...result} panes={panes} />
        ) : (
          <NoResult isParsing={answer.isBusy && sentence.trim() !== ''} />
        )}
      </div>
      {preview?.explanation && !answer.isStale && (
        <WhyNoParse {...{ preview, setSentence }} explanation={preview.explanation} />
      )}
      <RegressionStrip />
      {isSharing && <ShareDialog sentence={sentence} onClose={() => setSharing(false)} />}
      {showsSettings && <SettingsDialog onClose={() => setShowsSettings(false)} />}
    </section>
  );
}
