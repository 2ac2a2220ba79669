import { Download } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useMemo, useState } from 'react';
import { FONT } from '../../trees/drawing';
import { clearHighlight, pointAt, useHighlight } from '../../trees/highlight';
import { OverflowCues } from '../../trees/OverflowCues';
import { boxUnder } from '../../trees/TreeFrame';
import { figureFormats, ZOOM_STEP, ZoomTools } from '../../trees/TreeTools';
import { useZoom } from '../../trees/useZoom';
import { IconButton, Menu } from '../../ui';
import { goTo } from '../navigation';
import { FONT_SIZES, type Label, outlinePath, type Picture, pictureToSvg, textPlace } from './picture';
import './frames.css';

interface PictureViewProps {
  picture: Picture;
  /** The picture's name for screen readers and exported files, such as "Frame". */
  label: string;
  /** The picture in words, for screen readers. */
  text: string;
  /** Shown while nothing is pointed at. */
  hint: string;
  /** Names the sentence, for linked highlighting. */
  scope: string;
  latex?: { packageName: string; write(): string };
  /** Further tools to show with the picture. */
  children?: ReactNode;
}

const STEPS: Record<string, number | undefined> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** Shows a picture that can be moved, zoomed and exported, and fills its parent. */
export function PictureView({ picture, label, text, hint, scope, latex, children }: PictureViewProps) {
  const { svg, canvas, moved, pane, controls } = useZoom();
  const [isEnlarged, setEnlarged] = useState(false);
  const [pointed, setPointed] = useState<Label>();
  const current = pointed && picture.labels.includes(pointed) ? pointed : undefined;
  const textId = useId();
  const fit = (staysLegible = false) => controls.fit({ ...picture, orientation: 'upright', boxes: [] }, staysLegible);
  useLayoutEffect(() => {
    moved.current = false;
  }, [text, picture.width, picture.height, isEnlarged]);
  useLayoutEffect(() => {
    if (!moved.current) fit(true);
  }, [picture, controls]);

  const point = (next?: Label) => {
    setPointed(next);
    if (next?.subject?.positions) pointAt(scope, next.subject.positions);
    else clearHighlight();
  };
  const goToSource = (from?: Label) => from?.subject?.source && goTo(from.subject.source);
  const step = (by: number) => {
    const stops = picture.labels.filter(({ subject }) => subject);
    const next = current ? stops[stops.indexOf(current) + by] : stops[0];
    if (!next) return;
    point(next);
    controls.reveal({ ...next, x: next.x + next.width / 2, y: next.y + next.height / 2 });
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const by = STEPS[event.key];
    if (by) step(by);
    else if (event.key === 'Enter') goToSource(current);
    else if (event.key === '+' || event.key === '=') controls.zoomBy(ZOOM_STEP);
    else if (event.key === '-') controls.zoomBy(1 / ZOOM_STEP);
    else if (event.key === '0') fit();
    else if (event.key === 'z' || (event.key === 'Escape' && isEnlarged)) setEnlarged(!isEnlarged);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const formats = figureFormats(label, () => pictureToSvg(picture, FONT.family), latex?.packageName, latex?.write);
  return (
    <div className={isEnlarged ? 'tree-view enlarged' : 'tree-view'}>
      <svg
        ref={svg}
        role="application"
        aria-label={label}
        aria-describedby={textId}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys walk the picture
        tabIndex={0}
        onKeyDown={onKeyDown}
        onWheel={({ nativeEvent, ctrlKey, metaKey }) => ctrlKey || metaKey || controls.scroll(picture, nativeEvent)}
        onClick={(event) => goToSource(picture.labels[boxUnder(event) ?? -1])}
        onPointerOver={(event) => point(picture.labels[boxUnder(event) ?? -1])}
        onPointerLeave={() => point()}
        onBlur={() => point()}
      >
        <g ref={canvas}>
          <Drawing {...{ picture, current, scope }} />
        </g>
      </svg>
      <OverflowCues content={picture} pane={pane} />
      <p id={textId} className="tree-text">
        {text}
      </p>
      <p className={current?.subject ? 'picture-status' : 'tree-text'} aria-live="polite">
        {current?.subject?.description}
      </p>
      <div className="tree-tools">
        <span className="tree-status">{hint}</span>
        {children}
        <ZoomTools
          zoomBy={controls.zoomBy}
          fit={() => fit()}
          isEnlarged={isEnlarged}
          enlarge={() => setEnlarged(!isEnlarged)}
        />
        <Menu trigger={<IconButton icon={Download} label={`Export the ${label.toLowerCase()}`} />} items={formats} />
      </div>
    </div>
  );
}

function Drawing({ picture, current, scope }: { picture: Picture; current?: Label; scope: string }) {
  const words = useHighlight(scope);
  const relatives = useMemo(() => current?.subject?.relatives?.(), [current]);
  const classesOf = (label: Label) => {
    const { key = '', positions = [], source } = label.subject ?? {};
    const isLit = relatives ? relatives.implied.includes(key) : positions.some((position) => words.has(position));
    const isCurrent = label === current || (key !== '' && key === current?.subject?.key);
    const states = { lit: isLit, current: isCurrent, excluded: relatives?.excluded.includes(key), linked: source };
    const held = Object.entries(states).flatMap(([state, holds]) => (holds ? [state] : []));
    return ['picture-label', `picture-${label.look}`, ...held].join(' ');
  };
  return (
    <g className="picture" fontFamily={FONT.family} textAnchor="middle">
      {picture.lines.map(({ path, arrow, isDashed }, at) => (
        <g key={at}>
          <path d={path} strokeDasharray={isDashed ? '4 3' : undefined} />
          {arrow && <path className="picture-arrow" d={arrow} />}
        </g>
      ))}
      <path d={picture.outlines.map(outlinePath).join('')} />
      {picture.labels.map((label, at) => (
        <g key={at} className={classesOf(label)} data-box={label.subject && at}>
          <rect x={label.x} y={label.y + 1} width={label.width} height={label.height - 2} rx={3} />
          <text {...textPlace(label)} fontSize={FONT_SIZES[label.look]}>
            {label.text}
          </text>
        </g>
      ))}
    </g>
  );
}
