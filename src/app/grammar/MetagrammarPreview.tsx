import { FileDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ClassView, GrammarSource } from '../../core/grammars';
import { editorLane, useAnswer } from '../pool';
import { LayeredGraph } from '../trees/LayeredGraph';
import { Empty, IconButton, Scroll, Stepper, Tabs } from '../ui';
import { ElementaryTrees } from './ElementaryTrees';
import { declaresFrameTypes, TypeHierarchyView } from './frames/TypeHierarchyView';
import { isFrameEntry } from './frames/WithFrame';
import { goTo, useCursor } from './navigation';
import { SourceLink } from './SourceLink';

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
  const [index, setIndex] = useState(0);
  const line = useCursor(({ place }) => (place?.file === file ? place.line : 1));
  const { value, isStale, isBusy } = useAnswer(
    editorLane,
    async (worker) => source && worker.classAt(source, file, line, index),
    [source, file, line, index],
  );
  const noClass = (
    <Empty title={isBusy ? 'Compiling…' : 'No class here'}>
      Put the cursor in a class, or on a value line, to see its trees.
    </Empty>
  );
  const hasTypes = [source?.file, ...(source?.others ?? [])].some((each) => each && declaresFrameTypes(each));
  const tabs = hasTypes || tab === TYPES_TAB.id ? [...TABS, TYPES_TAB] : TABS;
  const actions = <IconButton icon={FileDown} label="Export as XMG XML" onClick={exportXml} />;
  return (
    <Tabs label="Views of the metagrammar" tabs={tabs} value={tab} onChange={setTab} actions={actions}>
      {tab === 'class' &&
        (value ? (
          <ClassTrees preview={value} {...{ isStale, setIndex }} />
        ) : value === null && families ? (
          families
        ) : (
          noClass
        ))}
      {tab === 'hierarchy' && (value ? <Hierarchy {...value} /> : noClass)}
      {tab === TYPES_TAB.id && source && <TypeHierarchyView source={source} scope="elementary" />}
      {tab === 'families' && (families || <Empty title="No families">They show once the metagrammar compiles.</Empty>)}
    </Tabs>
  );
}

function ClassTrees({
  preview,
  isStale,
  setIndex,
}: {
  preview: ClassView;
  isStale: boolean;
  setIndex(index: number): void;
}) {
  const { name, count, index, hasMore, isFragment, problems, lexical, view } = preview;
  return (
    <section className="column" aria-label="Class at the cursor">
      <div className="row grammar-strip">
        <strong className="clip">{name}</strong>
        {count > 0 && (
          <Stepper
            what={isFragment ? 'description' : view && isFrameEntry(view) ? 'frame' : 'tree'}
            at={index}
            count={count}
            step={(by) => setIndex(index + by)}
          />
        )}
        <span className={`grow clip small ${isStale ? 'warning' : 'muted'}`}>
          {isStale
            ? 'Stale: this class has errors'
            : hasMore
              ? 'and more'
              : isFragment && count > 0
                ? 'A fragment: ○ white ● black ◉ red'
                : ''}
        </span>
      </div>
      {problems.slice(0, view ? 1 : undefined).map((problem) => (
        <p key={problem.message} className="note small muted">
          No whole tree: {problem.message} <SourceLink source={problem} />
        </p>
      ))}
      {lexical.length > 0 && (
        <Scroll label="Lexical entries">
          {lexical.map((entry, at) => (
            <p key={at}>{entry}</p>
          ))}
        </Scroll>
      )}
      <div className={isStale ? 'fill stale' : 'fill'}>{view && <ElementaryTrees view={view} />}</div>
    </section>
  );
}

function Hierarchy({ name, hierarchy: { classes, edges } }: ClassView) {
  return (
    <Scroll label="Hierarchy">
      <LayeredGraph
        label={`The classes around ${name}`}
        nodes={[...classes.keys()].map((id) => ({ id, text: id, isCurrent: id === name }))}
        edges={edges.map(({ from, to, isImport }) => ({ from, to, isDashed: !isImport }))}
        onPick={(id) => {
          const place = classes.get(id);
          if (place) goTo(place);
        }}
      />
      <p className="muted small">
        A class stands below those that it imports (solid) or calls (dashed). Click one to go there.
      </p>
    </Scroll>
  );
}
