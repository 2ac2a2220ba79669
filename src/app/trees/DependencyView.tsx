import { useMemo } from 'react';
import { ArcsDrawing } from './arcs/ArcsDrawing';
import { describeArcs } from './arcs/figure';
import { type ArcFigure, type DrawnArc, layOutArcs } from './arcs/layout';
import { readsRightToLeft } from './boxes';
import { widthOf } from './drawing';
import { clearHighlight, pointAt } from './highlight';
import { boxUnder } from './TreeFrame';

/** Draws arcs at their full size, so its parent should scroll. */
export function ArcsView({ figure, label, scope }: { figure: ArcFigure; label: string; scope: string }) {
  const layout = useMemo(() => layOutArcs(figure, widthOf), [figure]);
  return (
    <svg
      role="img"
      aria-label={`${label}. ${describeArcs(figure)}`}
      width={layout.width}
      height={layout.height}
      onPointerOver={(event) => {
        const position = figure.words[boxUnder(event) ?? -1]?.position;
        pointAt(scope, position === undefined ? [] : [position]);
      }}
      onPointerLeave={clearHighlight}
    >
      <ArcsDrawing layout={layout} scope={scope} />
    </svg>
  );
}

interface DependencyViewProps {
  tokens: readonly string[];
  dependencies: DrawnArc[];
  /** A second analysis of the same words, drawn under them. */
  below?: DrawnArc[];
  scope: string;
}

export function DependencyView({ tokens, dependencies, below, scope }: DependencyViewProps) {
  const figure = useMemo(() => {
    const words = tokens.map((text, position) => ({ text, position }));
    return { words, above: dependencies, below, isRightToLeft: readsRightToLeft(tokens) };
  }, [tokens, dependencies, below]);
  return <ArcsView figure={figure} label="Dependencies" scope={scope} />;
}
