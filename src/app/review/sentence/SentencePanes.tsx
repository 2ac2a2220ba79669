import { useMemo, useState } from 'react';
import { isDependencyRecord } from '../../../core/review/dependencies';
import { unmatchedPlace } from '../../../core/review/status';
import { directivesFor } from '../../../core/texttree';
import { useDocumentSources } from '../../project/documents';
import { useCommands } from '../../shell/commands';
import { Split } from '../../ui';
import { SentenceArcs } from '../arcs/SentenceArcs';
import { ConsistencyPane } from '../consistency/ConsistencyPane';
import { closeConsistency, useConsistency } from '../consistency/store';
import type { ListedPlaces } from '../queue';
import { Versions } from '../teams/Versions';
import { Chooser } from './Chooser';
import { CorrectionPane, type SentenceProps } from './CorrectionPane';
import { DiffPane, type DiffSettings } from './DiffPane';
import { SentenceTrees } from './SentenceTrees';
import { useInspection } from './useInspection';

/** The document, and beside it the current sentence's tree and diff, or the alternatives to choose among. */
export function SentencePanes({ listPlaces, ...props }: SentenceProps & { listPlaces(places: ListedPlaces): void }) {
  const { sentence, goOn } = props;
  const { directives } = useDocumentSources(sentence.document);
  const [settings, setSettings] = useState<DiffSettings>({ against: 'correction', isLabelled: true });
  const basis = useMemo(() => ({ ...settings, directives }), [settings, directives]);
  const inspected = useInspection(sentence, basis);
  const inspection = useMemo(() => {
    const unmatched = sentence.review.fault && unmatchedPlace(sentence, directivesFor(directives));
    return inspected && unmatched ? { ...inspected, diagnostics: [unmatched, ...inspected.diagnostics] } : inspected;
  }, [inspected, sentence, directives]);
  const [chosen, setMode] = useState<'trees' | 'parses' | 'versions'>('versions');
  const isChecking = useConsistency(({ isOpen }) => isOpen);
  const ownMode = chosen === 'versions' && !sentence.versions ? 'trees' : chosen;
  const mode = isChecking ? 'consistency' : ownMode;
  const [isReading, setReading] = useState(false);
  const toggleReading = () => setReading(!isReading);
  const show = (next: typeof chosen) => {
    setMode(next);
    closeConsistency();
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
  ]);
  const renderBeside = () => {
    if (mode === 'consistency')
      return <ConsistencyPane document={sentence.document} listing={props.listing} listPlaces={listPlaces} />;
    if (isReading) return false;
    if (mode === 'parses')
      return <Chooser key={sentence.id} {...{ sentence, goOn }} onClose={() => setMode('versions')} />;
    if (mode === 'versions') return <Versions {...{ sentence, goOn }} />;
    return (
      <Split id="review-tree" sizes={[70, 30]}>
        {isDependencyRecord(sentence) ? (
          <SentenceArcs sentence={sentence} />
        ) : (
          <SentenceTrees {...{ sentence, inspection }} onChoose={() => setMode('parses')} />
        )}
        <DiffPane {...{ sentence, inspection, settings }} onChange={setSettings} />
      </Split>
    );
  };
  return (
    <Split id="review-document" sizes={[30, 70]}>
      <div className={isReading ? 'column review-reading' : 'column'}>
        <CorrectionPane
          {...props}
          {...{ inspection, isReading, toggleReading }}
          hasErrorKeys={isReading || mode === 'trees'}
        />
      </div>
      {renderBeside()}
    </Split>
  );
}
