import { Tags } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Basis } from '../../../core/review/scores';
import { unmatchedPlace } from '../../../core/review/status';
import { directivesFor } from '../../../core/texttree';
import { quickLane, useAnswer } from '../../pool';
import { useSources } from '../../project/sources';
import { useCommands } from '../../shell/commands';
import { LeafAncestorDiff } from '../../trees/LeafAncestorDiff';
import { Empty, IconButton, Pane, Split } from '../../ui';
import { Versions } from '../teams/Versions';
import { Chooser } from './Chooser';
import { CorrectionPane, type SentenceProps } from './CorrectionPane';
import { SentenceTrees } from './SentenceTrees';

/** The document, and beside it the current sentence's tree and diff, or the alternatives to choose among. */
export function SentencePanes({
  basis,
  setLabelled,
  ...props
}: SentenceProps & { basis: Basis; setLabelled(isLabelled: boolean): void }) {
  const { sentence, goOn } = props;
  const { value } = useAnswer(quickLane, (worker) => worker.inspectSentence(sentence, basis), [sentence, basis]);
  // The last result for this sentence stays on screen until the next one is there.
  const inspected = sentence.shown && value?.id === sentence.id ? value : undefined;
  const { directives } = useSources();
  const inspection = useMemo(() => {
    const unmatched = sentence.review.fault && unmatchedPlace(sentence, directivesFor(directives));
    return inspected && unmatched ? { ...inspected, diagnostics: [unmatched, ...inspected.diagnostics] } : inspected;
  }, [inspected, sentence, directives]);
  const [chosen, setMode] = useState<'trees' | 'parses' | 'versions'>('versions');
  const mode = chosen === 'versions' && !sentence.versions ? 'trees' : chosen;
  const [isReading, setReading] = useState(false);
  const toggleReading = () => setReading(!isReading);
  const show = (next: typeof chosen) => {
    setMode(next);
    setReading(false);
  };
  useCommands([
    { title: 'Reading mode: give the document the whole width', shortcut: 'w', run: toggleReading },
    {
      title: 'Choose among the parses, or stop',
      shortcut: 'p',
      run: () => show(mode === 'parses' ? 'versions' : 'parses'),
    },
    {
      title: 'Show the annotators’ versions, or the tree',
      shortcut: 'v',
      run: () => show(mode === 'versions' ? 'trees' : 'versions'),
    },
    { title: 'Compare labelled trees, or TextTree brackets', shortcut: 'd', run: () => setLabelled(!basis.isLabelled) },
  ]);
  const diffActions = (
    <IconButton
      icon={Tags}
      label="Compare labelled trees"
      aria-pressed={basis.isLabelled}
      onClick={() => setLabelled(!basis.isLabelled)}
    />
  );
  return (
    <Split id="review-document" sizes={[30, 70]}>
      <div className={isReading ? 'column review-reading' : 'column'}>
        <CorrectionPane
          {...props}
          {...{ inspection, isReading, toggleReading }}
          hasErrorKeys={isReading || mode === 'trees'}
        />
      </div>
      {isReading ? (
        false
      ) : mode === 'parses' ? (
        <Chooser key={sentence.id} {...{ sentence, goOn }} onClose={() => setMode('versions')} />
      ) : mode === 'versions' ? (
        <Versions {...{ sentence, goOn }} />
      ) : (
        <Split id="review-tree" sizes={[70, 30]}>
          <SentenceTrees {...{ sentence, inspection }} onChoose={() => setMode('parses')} />
          <Pane title="Leaf-ancestor diff" actions={diffActions}>
            {inspection ? (
              <LeafAncestorDiff
                key={sentence.id}
                scope={sentence.id}
                comparison={inspection.comparison}
                names={['parse', basis.against]}
              />
            ) : (
              !sentence.shown && <Empty title="Waiting for the parser" />
            )}
          </Pane>
        </Split>
      )}
    </Split>
  );
}
