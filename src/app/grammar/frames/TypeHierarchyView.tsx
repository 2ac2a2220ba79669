import { useMemo, useState } from 'react';
import type { GrammarSource } from '../../../core/grammars';
import { type Frame, HierarchyOutline, showConstraint, type TypeHierarchy } from '../../../core/semantics/frames';
import type { SourceFile } from '../../../core/text';
import { editorLane, laneFor, useAnswer } from '../../pool';
import { widthOf } from '../../trees/drawing';
import { Empty, Select } from '../../ui';
import { MAX_EDGES } from './graph';
import { edgeCountIn, hierarchyPicture, typesAround } from './hierarchy-picture';
import { PictureView } from './PictureView';

interface HierarchyProps {
  /** The frame of a parse, whose words light up their types. */
  frame?: Frame;
  scope: string;
}

const ALL = '';

export const declaresFrameTypes = ({ name, text }: SourceFile) =>
  name.endsWith('.mg') && /^[ \t]*(?:frame-types|ftype)\b/m.test(text);

interface TypeHierarchyViewProps extends HierarchyProps {
  source: GrammarSource;
  /** A file of a metagrammar, whose types show without waiting for the whole grammar, and despite its errors. */
  file?: string;
}

export function TypeHierarchyView({ source, file, ...props }: TypeHierarchyViewProps) {
  const { value, isBusy, isStale } = useAnswer(
    file ? editorLane : laneFor(source),
    (worker) => (file ? worker.frameTypesAround(source, file) : worker.typeHierarchy(source)),
    [source, file],
  );
  if (value?.types.length)
    return (
      <div className={isStale ? 'fill stale' : 'fill'}>
        <HierarchyPicture hierarchy={value} {...props} />
      </div>
    );
  if (isBusy) return <Empty title="Compiling…" />;
  if (value === undefined) return <Empty title="No frame types">They show once the grammar has no errors.</Empty>;
  return <Empty title="No frame types">Declare them with frame-types, or add the file of a hierarchy.</Empty>;
}

function HierarchyPicture({ hierarchy, frame, scope }: HierarchyProps & { hierarchy: TypeHierarchy }) {
  const outline = useMemo(() => new HierarchyOutline(hierarchy), [hierarchy]);
  const [chosen, setChosen] = useState(ALL);
  const names = outline.types.map(({ name }) => name).sort();
  const fitsWhole = Math.max(edgeCountIn(outline.types), names.length) <= MAX_EDGES;
  const options = fitsWhole ? [ALL, ...names] : names;
  const centre = options.includes(chosen) ? chosen : options[0];
  const picture = useMemo(() => {
    const types = centre === ALL ? outline.types : typesAround(outline, centre, MAX_EDGES);
    return hierarchyPicture(outline, types, widthOf, frame);
  }, [outline, centre, frame]);
  return (
    <PictureView
      {...{ picture, scope }}
      label="Type hierarchy"
      text={hierarchy.constraints.map(showConstraint).join(', ')}
      hint={fitsWhole ? 'Point at a type to see what it excludes' : 'Too large to show whole'}
    >
      <Select
        label="Types to show"
        value={centre}
        options={options}
        titleOf={(name) => name || 'All types'}
        onChange={setChosen}
      />
    </PictureView>
  );
}
