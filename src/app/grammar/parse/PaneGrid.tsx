import { Expand, Shrink, X } from 'lucide-react';
import { Boundary, IconButton, Memory, Select, type Setting, Split } from '../../ui';
import type { ResultProps } from './result';
import type { Panes } from './usePanes';
import { isTreeGrammar } from './views';

interface PaneGridProps extends ResultProps {
  panes: Panes;
}

const ROWS = [
  [0, 1],
  [2, 3],
];

/** The views of one parse, side by side. */
export function PaneGrid(props: PaneGridProps) {
  const { shown, alone } = props.panes;
  if (alone) return <ViewPane at={alone.at} {...props} />;
  const isOpen = (at: number) => !shown[at].isClosed;
  // Only a tree grammar's derivation has a shape of its own. Any other leaves more room to the derived tree.
  const upperWidths = isTreeGrammar(props.preview) ? [50, 50] : [65, 35];
  // A frame grows in both directions with each level, and needs more room than any other view.
  const hasFrame = isOpen(3) && shown[3].view.startsWith('frame');
  const widths = [upperWidths, hasFrame ? [27, 73] : [42, 58]];
  const heights = hasFrame ? [44, 56] : [54, 46];
  return (
    <Split id={hasFrame ? 'grammar-panes-frame' : 'grammar-panes'} orientation="vertical" sizes={heights}>
      {ROWS.map(
        (row, number) =>
          row.some(isOpen) && (
            <Split key={number} id={`grammar-panes-${number}-${widths[number][0]}`} sizes={widths[number]}>
              {row.map((at) => isOpen(at) && <ViewPane key={at} at={at} {...props} />)}
            </Split>
          ),
      )}
    </Split>
  );
}

function ViewPane({ at, panes, ...result }: PaneGridProps & { at: number }) {
  const { offered, shown, alone, showAlone, showAll, change, choose } = panes;
  const { settings = {} } = shown[at];
  const view = alone?.visitor ?? shown[at].view;
  const viewOf = (wanted: string) => offered.find(({ id }) => id === wanted) ?? offered[0];
  const { View } = viewOf(view);
  const memory = {
    settings: settings[view] ?? {},
    remember: (name: string, value: Setting) =>
      change(at, { settings: { ...settings, [view]: { ...settings[view], [name]: value } } }),
  };
  const isAlone = alone !== undefined;
  const isOnlyOpen = shown.filter(({ isClosed }) => !isClosed).length === 1;
  return (
    <section className="column grammar-pane" aria-label={`Pane ${at + 1}`} data-view={view}>
      <div className="pane-title">
        <Select
          label={`View in pane ${at + 1}`}
          value={view}
          options={offered.map(({ id }) => id)}
          titleOf={(id) => viewOf(id).title}
          onChange={(id) => choose(at, id)}
        />
        <span className="grow" />
        {(isAlone || !isOnlyOpen) && (
          <IconButton
            icon={isAlone ? Shrink : Expand}
            label={isAlone ? 'Show the other panes again' : 'Show this pane alone'}
            onClick={() => (isAlone ? showAll() : showAlone(at))}
          />
        )}
        {!isAlone && !isOnlyOpen && (
          <IconButton icon={X} label="Close the pane" onClick={() => change(at, { isClosed: true })} />
        )}
      </div>
      <div className="fill">
        <Boundary key={view}>
          <Memory value={memory}>
            <View {...result} />
          </Memory>
        </Boundary>
      </div>
    </section>
  );
}
