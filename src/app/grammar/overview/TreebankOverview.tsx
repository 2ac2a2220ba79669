import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { kindOf } from '../../../core/files';
import { additionsNameOf } from '../../../core/formalisms';
import { additionsOf } from '../../../core/grammars';
import type { Diagnostic, SourceFile } from '../../../core/text';
import { editorLane, useAnswer } from '../../pool';
import { fileNamed, useProject } from '../../project/store';
import { useCommands } from '../../shell/commands';
import { Button, Empty, Tabs } from '../../ui';
import { useReveal } from '../navigation';
import { Problems } from '../Problems';
import { fileActions } from '../sidebar/files';
import { editAdditions } from './additions';
import { Labels } from './Labels';
import { Rules } from './Rules';
import { type OverviewTab, useOverview } from './store';
import { Words } from './Words';
import './overview.css';

const TABS: { id: OverviewTab; title: string }[] = [
  { id: 'rules', title: 'Rules' },
  { id: 'labels', title: 'Labels' },
  { id: 'words', title: 'Words' },
];
const COUNTS = { id: 'counts', title: 'Counts' } as const;

interface TreebankOverviewProps {
  grammar: SourceFile;
  /** The editor of the file itself. */
  counts: ReactNode;
  problems?: Diagnostic[];
}

/** What a treebank grammar's file opens on. */
export function TreebankOverview({ grammar, counts, problems }: TreebankOverviewProps) {
  const tab = useOverview((state) => state.tab);
  const [showsCounts, setShowsCounts] = useState(false);
  const reveal = useReveal(({ place }) => (place?.file === grammar.name ? place : undefined));
  useEffect(() => {
    if (reveal) setShowsCounts(true);
  }, [reveal]);
  const show = (id: OverviewTab | 'counts') => {
    setShowsCounts(id === 'counts');
    if (id === 'counts') return;
    useReveal.setState({ place: undefined });
    useOverview.setState({ tab: id });
  };
  const tabs = [...TABS, COUNTS];
  useCommands([
    { title: 'Add words and rules to the grammar', run: () => editAdditions(grammar) },
    ...tabs.map(({ id }) => ({ title: `Show the grammar’s ${id}`, run: () => show(id) })),
  ]);
  const actions = (
    <Button look="quiet" onClick={() => editAdditions(grammar)}>
      <span className="good">Add words and rules</span>
    </Button>
  );
  return (
    <Tabs label="Views of the grammar" value={showsCounts ? 'counts' : tab} onChange={show} {...{ tabs, actions }}>
      {showsCounts ? counts : <Overview grammar={grammar} />}
      {!showsCounts && problems && problems.length > 0 && <Problems diagnostics={problems} file={grammar.name} />}
    </Tabs>
  );
}

/** Stands under the user's words and rules. */
export function AdditionsOverview({ file }: { file: SourceFile }) {
  const project = useProject();
  const tab = useOverview((state) => state.tab);
  const grammar = project.files.find((each) => additionsOf(each, project.files) === file);
  if (!grammar) return <Unused file={file} inUse={fileNamed(project, project.grammar)} />;
  const actions = <span className="muted small clip overview-total">{grammar.name}</span>;
  const onChange = (id: OverviewTab) => useOverview.setState({ tab: id });
  return (
    <Tabs label="Views of the grammar" tabs={TABS} value={tab} {...{ onChange, actions }}>
      <Overview grammar={grammar} />
    </Tabs>
  );
}

function Unused({ file, inUse }: { file: SourceFile; inUse?: SourceFile }) {
  const name = inUse && kindOf(inUse).format === 'induced' ? additionsNameOf(inUse.name) : undefined;
  return (
    <Empty title="No grammar uses these words and rules">
      <p>They belong to the treebank grammar that is named like this file, and the project has none.</p>
      {name && <Button onClick={() => fileActions().rename(file, name)}>Rename it to {name}</Button>}
    </Empty>
  );
}

function Overview({ grammar }: { grammar: SourceFile }) {
  const { files } = useProject();
  const tab = useOverview((state) => state.tab);
  const additions = useMemo(() => additionsOf(grammar, files), [grammar, files]);
  const { value, isStale, failure } = useAnswer(editorLane, (worker) => worker.labelsAndRules(grammar), [grammar]);
  if (isStale) return <Empty title="No overview">{failure ?? 'The counts have errors. Click one to go there.'}</Empty>;
  if (!value) return <Empty title="Reading the grammar…" />;
  return (
    <div className="fill overview">
      {tab === 'rules' && <Rules {...value} />}
      {tab === 'labels' && <Labels grammar={grammar} labels={value.labels} />}
      {tab === 'words' && <Words {...{ grammar, additions }} />}
    </div>
  );
}
