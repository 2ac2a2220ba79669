import { useMemo } from 'react';
import { wordsOf } from '../../core/tree';
import { boxesOf, positionsOf, readsRightToLeft } from './boxes';
import type { Contrast } from './contrast';
import { measure } from './drawing';
import { toBrackets } from './export';
import { clearHighlight, pointAt } from './highlight';
import { type Layout, layOut, type Size } from './layout';
import { legibleScale } from './scale';
import { TreeDrawing, TreeHighlights } from './TreeDrawing';
import { boxUnder } from './TreeFrame';
import './trees.css';

/** Wider trees are turned on their side, if that makes them narrower. */
const MAX_UPRIGHT_WIDTH = 340;
const MARGIN = 2;

export interface Sketch extends Contrast {
  layout: Layout;
}

/** Lays out some trees in one orientation, so that they can be compared. */
export function sketchesOf(contrasts: Contrast[]): Sketch[] {
  const [upright, sideways] = (['upright', 'sideways'] as const).map((orientation) =>
    contrasts.map((contrast) => {
      const rightToLeft = readsRightToLeft(wordsOf(contrast.tree));
      const layout = layOut(boxesOf(contrast.tree, contrast.folded), { sizeOf: measure, orientation, rightToLeft });
      return { ...contrast, layout };
    }),
  );
  const widest = (sketches: Sketch[]) => Math.max(...sketches.map(({ layout }) => layout.width));
  return widest(upright) <= Math.max(MAX_UPRIGHT_WIDTH, widest(sideways)) ? upright : sideways;
}

/** The size at which a sketch is drawn, in pixels. */
export function sketchSize({ layout }: Sketch): Size {
  const scale = legibleScale(layout);
  return { width: (layout.width + 2 * MARGIN) * scale, height: (layout.height + 2 * MARGIN) * scale };
}

/** A small, still tree, which lights up with the other views. Its parent should scroll. */
export function TreeSketch({ sketch, scope }: { sketch: Sketch; scope: string }) {
  const { tree, layout, marked } = sketch;
  const brackets = useMemo(() => toBrackets(tree), [tree]);
  const width = layout.width + 2 * MARGIN;
  const height = layout.height + 2 * MARGIN;
  return (
    <svg
      className="tree-sketch"
      role="img"
      aria-label={brackets}
      {...sketchSize(sketch)}
      viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`}
      onPointerOver={(event) => {
        const box = layout.boxes.at(boxUnder(event) ?? layout.boxes.length);
        pointAt(scope, box ? positionsOf(box.node) : []);
      }}
      onPointerLeave={clearHighlight}
    >
      <TreeDrawing layout={layout} marked={marked} />
      <TreeHighlights layout={layout} scope={scope} />
    </svg>
  );
}
