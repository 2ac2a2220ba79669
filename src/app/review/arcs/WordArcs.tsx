import type { ComponentProps } from 'react';
import type { Row } from '../../../core/review/arcs';
import { ArcsDrawing, wordRectangle } from '../../trees/arcs/ArcsDrawing';
import type { ArcLayout } from '../../trees/arcs/layout';
import { FONT } from '../../trees/drawing';
import { Code } from '../tree-editor/EditorMarks';
import type { WordMarks } from './WordTable';

interface WordArcsProps extends ComponentProps<'svg'> {
  layout: ArcLayout;
  rows: Row[];
  /** The row of each drawn word. */
  drawnRows: number[];
  marks: WordMarks;
  scope: string;
}

/** The arcs over a line of words, with the selection, the words that can be picked, and the failed checks. */
export function WordArcs({ layout, rows, drawnRows, marks, scope, ...svgProps }: WordArcsProps) {
  const { selected, targets, over, findings } = marks;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys walk the arcs
    <svg role="application" aria-label="Arcs" tabIndex={0} width={layout.width} height={layout.height} {...svgProps}>
      <ArcsDrawing layout={layout} scope={scope} />
      <g pointerEvents="none" fontFamily={FONT.family} fontSize={FONT.size} textAnchor="middle">
        {layout.words.map((word, at) => {
          const row = drawnRows[at];
          const box = wordRectangle(word);
          const code = targets.get(row);
          const isFaulty = findings.some((finding) => finding.row.id === rows[row].id);
          return (
            <g key={at}>
              {isFaulty && <path className="arc-fault" d={`M${box.x + 2},${word.y + 3}h${box.width - 4}`} />}
              {row === selected?.row && <rect className="tree-current" {...box} />}
              {targets.has(row) && !code && (
                <rect className={row === over ? 'tree-target over' : 'tree-target'} {...box} />
              )}
              {code && <Code code={code} right={word.x + 6} y={word.y + 11} />}
            </g>
          );
        })}
      </g>
    </svg>
  );
}
