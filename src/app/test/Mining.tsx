import { Plus, Trash } from 'lucide-react';
import { Fragment, useEffect, useMemo, useState } from 'react';
import type { ParseStatus } from '../../core/formalisms';
import type { GrammarState } from '../../core/grammars';
import { type MinedSentence, type Suggestion, type Suspect, withAdditions } from '../../core/testing';
import type { Table } from '../../core/text';
import { TableView } from '../figures/TableView';
import { bulkLane, inquiryLane, useAnswer } from '../pool';
import { currentProject, replaceFiles, updateSession } from '../project/store';
import { runCommand } from '../shell/commands';
import { chooseFiles } from '../shell/opening';
import { navigate, useRoute } from '../shell/route';
import {
  Button,
  Empty,
  IconButton,
  keysOf,
  messageOf,
  notify,
  Pane,
  pluralise,
  Scroll,
  Select,
  Split,
  showCount,
} from '../ui';
import { corpora } from './corpora';
import { useRegression } from './regression';
import type { TestProps } from './Suites';

const SUITES = 'suites';
const CLASSES: Record<ParseStatus, string> = {
  parsed: 'parsed',
  'unknown-word': 'with an unknown word',
  'no-parse': 'without a parse',
  limit: 'stopped at a limit',
};
const BATCH_SIZE = 200;
const RANKING_MS = 1500;
const MAX_EXAMPLES = 200;

interface Mined {
  total: number;
  corpus: MinedSentence[];
  suspects: Suspect[];
  failure?: string;
}

/** Parses the corpus, and ranks the suspects from time to time as it goes. */
function useMining(state: GrammarState, source: string | string[] | undefined, isPaused: boolean): Mined | undefined {
  const [mined, setMined] = useState<Mined>();
  const corpus = useMemo((): MinedSentence[] => [], [state, source]);
  useEffect(() => {
    if (source === undefined || isPaused) return;
    const stop = new AbortController();
    const { signal } = stop;
    const work = async () => {
      const sentences =
        typeof source === 'string' ? await bulkLane.run((worker) => worker.splitCorpus(state, source), signal) : source;
      let ranked = 0;
      for (;;) {
        const results = await bulkLane.run(
          (worker) => worker.mineBatch(state, sentences.slice(corpus.length, corpus.length + BATCH_SIZE)),
          signal,
        );
        signal.throwIfAborted();
        corpus.push(...results);
        const isDone = corpus.length === sentences.length;
        if (!isDone && Date.now() < ranked + RANKING_MS + corpus.length / 5) continue;
        setMined({
          total: sentences.length,
          corpus: [...corpus],
          suspects: await bulkLane.run((worker) => worker.rankSuspects(corpus), signal),
        });
        ranked = Date.now();
        if (isDone) return;
      }
    };
    work().catch(
      (error) => signal.aborted || setMined({ total: 0, corpus: [], suspects: [], failure: messageOf(error) }),
    );
    return () => stop.abort();
  }, [corpus, isPaused]);
  return source === undefined ? undefined : mined;
}

export function Mining({ state }: TestProps) {
  const texts = corpora.useAll() ?? [];
  const cases = useRegression(({ suite }) => suite?.cases);
  const text = useRoute(({ path }) =>
    path[1] === SUITES ? undefined : (texts.find(({ id }) => id === path[1]) ?? texts.at(-1)),
  );
  // A sentence that must fail shows no gap in the grammar.
  const suiteKey = cases?.flatMap(({ sentence, mustFail }) => (mustFail ? [] : [sentence])).join('\n');
  const source = useMemo(() => text?.text ?? (suiteKey ? suiteKey.split('\n') : undefined), [text, suiteKey]);
  const [isPaused, setPaused] = useState(false);
  const [chosen, setChosen] = useState<string>();
  const mined = useMining(state, source, isPaused);
  const table = useMemo(
    (): Table<string> => ({
      id: 'suspects',
      title: 'Words and n-grams that predict failure',
      note: 'The blame for each sentence that fails is shared among its words. Suspicion is a word’s average share. Words with more failures rank higher.',
      columns: [
        { title: 'Words', format: 'text' },
        { title: 'Known', format: 'text' },
        { title: 'Suspicion', format: 'share' },
        { title: 'Failures', format: 'count' },
        { title: 'Sentences', format: 'count' },
      ],
      rows: (mined?.suspects ?? []).map(({ words, isUnknown, suspicion, failures, sentences }) =>
        [words, isUnknown ? 'unknown' : '', suspicion, failures.length, sentences].map((value) => ({
          value,
          behind: words,
        })),
      ),
    }),
    [mined],
  );
  if (source === undefined) {
    return (
      <Empty title="No corpus to mine">
        <p>
          Paste or drop plain text here. The sentences that fail show which words and constructions the grammar lacks.
        </p>
        <Button look="primary" onClick={() => runCommand({ run: chooseFiles })}>
          Open files…
        </Button>
      </Empty>
    );
  }
  const { corpus = [], suspects = [], total = 0 } = mined ?? {};
  const status = keysOf(CLASSES).find((each) => chosen === ` ${each}`);
  const suspect = status ? undefined : (suspects.find(({ words }) => words === chosen) ?? suspects.at(0));
  const examples = suspect
    ? suspect.failures.map((at) => corpus[at])
    : corpus.filter((sentence) => sentence.status === status);
  const listTitle = status ? `Sentences ${CLASSES[status]}` : 'Examples';
  const noExamples = status
    ? 'There are no such sentences.'
    : 'No word is suspect so far. Add a text with the + button to look for gaps in the grammar.';
  return (
    <>
      <div className="bar">
        <Select
          label="Corpus"
          value={text?.id ?? SUITES}
          options={[...texts.map(({ id }) => id), ...(suiteKey ? [SUITES] : [])]}
          titleOf={(id) => texts.find((each) => each.id === id)?.name ?? 'The suites’ grammatical sentences'}
          onChange={(id) => navigate('test', ['mining', id])}
        />
        <IconButton icon={Plus} label="Add a text" onClick={() => runCommand({ run: chooseFiles })} />
        {text && (
          <IconButton
            icon={Trash}
            label="Remove this text"
            onClick={() => {
              corpora.remove(text);
              notify(`Removed ${text.name}.`, { action: { label: 'Undo', run: () => corpora.put(text) } });
            }}
          />
        )}
        {keysOf(CLASSES).map((each) => (
          <Button key={each} aria-pressed={each === status} onClick={() => setChosen(` ${each}`)}>
            {showCount(corpus.filter((sentence) => sentence.status === each).length)} {CLASSES[each]}
          </Button>
        ))}
        {corpus.length < total && (
          <>
            <progress aria-label="Parsing" max={total} value={corpus.length} />
            <Button onClick={() => setPaused(!isPaused)}>{isPaused ? 'Resume' : 'Cancel'}</Button>
          </>
        )}
        {mined?.failure && (
          <span className="danger" role="alert">
            {mined.failure}
          </span>
        )}
      </div>
      <div className="fill">
        <Split id="test-mining" sizes={[45, 55]}>
          <div className="column">
            <Scroll label="Suspects">
              <TableView table={table} onOpen={setChosen} />
            </Scroll>
          </div>
          <Pane title={suspect ? `“${suspect.words}”` : listTitle}>
            <Scroll label="Examples">
              {suspect?.isUnknown && (
                <Suggestions key={suspect.words} state={state} word={suspect.words} sentences={examples} />
              )}
              {examples.slice(0, MAX_EXAMPLES).map(({ tokens }, at) => (
                <p key={at}>
                  <button
                    type="button"
                    className="test-example"
                    dir="auto"
                    title="Parse it in Grammar"
                    onClick={() => {
                      updateSession({ sentence: tokens.join(' ') });
                      navigate('grammar');
                    }}
                  >
                    {` ${tokens.join(' ')} `.split(suspect ? ` ${suspect.words} ` : '\n').map((piece, index) => (
                      <Fragment key={index}>
                        {index > 0 && (
                          <>
                            {' '}
                            <mark>{suspect?.words}</mark>{' '}
                          </>
                        )}
                        {piece}
                      </Fragment>
                    ))}
                  </button>
                </p>
              ))}
              {examples.length === 0 && <p className="muted">{mined ? noExamples : 'Parsing…'}</p>}
            </Scroll>
          </Pane>
        </Split>
      </div>
    </>
  );
}

const MAX_SUGGESTIONS = 8;

function Suggestions({ state, word, sentences }: { state: GrammarState; word: string; sentences: MinedSentence[] }) {
  const { value, failure } = useAnswer(inquiryLane, (worker) => worker.suggest(state, word, sentences), [state]);
  const add = ({ additions, title }: Suggestion) =>
    replaceFiles(withAdditions(currentProject().files, additions), `Added “${word}” as ${title}.`);
  return (
    <section className="test-suggestions" aria-label="Entries that would make it parse">
      {!value?.length && (
        <p className="muted">
          {failure ?? (value ? 'No entry like those in the lexicon makes these sentences parse.' : 'Trying entries…')}
        </p>
      )}
      {value?.slice(0, MAX_SUGGESTIONS).map((suggestion) => (
        <div key={suggestion.title} className="row">
          <Button aria-label={`Add ${suggestion.title}`} onClick={() => add(suggestion)}>
            Add
          </Button>
          <code className="grow">{suggestion.additions.map(({ text }) => text).join('\n')}</code>
          <span className="muted">{pluralise(suggestion.sentences, 'sentence')}</span>
        </div>
      ))}
    </section>
  );
}
