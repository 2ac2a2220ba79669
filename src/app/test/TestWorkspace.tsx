import { useMemo } from 'react';
import { useProject } from '../project/store';
import { useCommands } from '../shell/commands';
import { navigate, useRoute } from '../shell/route';
import { Tabs } from '../ui';
import { openTestExample } from '../welcome/examples';
import { GetStarted } from '../welcome/GetStarted';
import { Generation } from './Generation';
import { Mining } from './Mining';
import { useLiveRegression } from './regression';
import { SnapshotHistory } from './SnapshotHistory';
import { Suites } from './Suites';
import { stateOf } from './snapshots';
import { Unused } from './Unused';
import { WhyNotPane } from './WhyNotPane';
import './test.css';

const TABS = [
  { id: 'suites', title: 'Suites', View: Suites },
  { id: 'history', title: 'History', View: SnapshotHistory },
  { id: 'unused', title: 'Unused', View: Unused },
  { id: 'why', title: 'Why not this tree?', View: WhyNotPane },
  { id: 'mining', title: 'Error mining', View: Mining },
  { id: 'generate', title: 'Generate and revise', View: Generation },
];

export default function TestWorkspace() {
  const project = useProject();
  const { files, grammar, directives, settings } = project;
  const state = useMemo(() => stateOf(project), [files, grammar, directives, settings]);
  const baseline = useLiveRegression();
  const { id, View } = useRoute(({ path }) => TABS.find((tab) => tab.id === path[0]) ?? TABS[0]);
  useCommands(
    TABS.map((tab, at) => ({
      title: `Show: ${tab.title}`,
      shortcut: String(at + 1),
      run: () => navigate('test', [tab.id]),
    })),
  );
  if (!grammar)
    return (
      <GetStarted
        title="No grammar to test"
        manualPage="testing"
        actions={{ 'Open an example': openTestExample, 'Start a grammar': () => navigate('grammar') }}
      >
        Run test sentences through a grammar here, and see what each edit fixes or breaks. Drop a grammar and its suite
        anywhere on the page.
      </GetStarted>
    );
  return (
    <Tabs label="Tests" tabs={TABS} value={id} onChange={(tab) => navigate('test', [tab])}>
      <View {...{ state, baseline }} />
    </Tabs>
  );
}
