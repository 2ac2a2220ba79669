import { FileDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { GrammarSource } from '../../core/grammars';
import { editorLane, useAnswer } from '../pool';
import { Empty, IconButton, Tabs } from '../ui';
import { declaresFrameTypes, TypeHierarchyView } from './frames/TypeHierarchyView';
import { ClassTrees } from './gallery/ClassTrees';
import { Hierarchy } from './gallery/Hierarchy';
import { useCursor } from './navigation';

const TABS = [
  { id: 'class', title: 'Class at the cursor' },
  { id: 'hierarchy', title: 'Hierarchy' },
  { id: 'families', title: 'Families' },
];
const TYPES_TAB = { id: 'types', title: 'Frame types' };

interface MetagrammarPreviewProps {
  source?: GrammarSource;
  file: string;
  families: ReactNode;
  exportXml(): void;
}

export function MetagrammarPreview({ source, file, families, exportXml }: MetagrammarPreviewProps) {
  const [tab, setTab] = useState('class');
  const line = useCursor(({ place }) => (place?.file === file ? place.line : 1));
  const { value: name } = useAnswer(
    editorLane,
    async (worker) => source && worker.nameOfClassAt(source, { file, line }),
    [source, file, line],
  );
  const noClass = (
    <Empty title={name === undefined && source ? 'Compiling…' : 'No class here'}>
      Put the cursor in a class, or on a value line, to see its trees.
    </Empty>
  );
  const hasTypes = [source?.file, ...(source?.others ?? [])].some((each) => each && declaresFrameTypes(each));
  const tabs = hasTypes || tab === TYPES_TAB.id ? [...TABS, TYPES_TAB] : TABS;
  const actions = <IconButton icon={FileDown} label="Export as XMG XML" onClick={exportXml} />;
  return (
    <Tabs label="Views of the metagrammar" tabs={tabs} value={tab} onChange={setTab} actions={actions}>
      {tab === 'class' &&
        (source && name ? (
          <ClassTrees {...{ source, name }} place={{ file, line }} />
        ) : (
          (name === null && families) || noClass
        ))}
      {tab === 'hierarchy' && (source && name ? <Hierarchy {...{ source, file, name }} /> : noClass)}
      {tab === TYPES_TAB.id && source && <TypeHierarchyView source={source} file={file} scope="elementary" />}
      {tab === 'families' && (families || <Empty title="No families">They show once the metagrammar compiles.</Empty>)}
    </Tabs>
  );
}
