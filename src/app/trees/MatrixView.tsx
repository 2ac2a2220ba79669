import { showTerm, type Term } from '../../core/features';
import { FONT, matrixFor } from './drawing';
import { framesPath, MATRIX_FONT_SIZE, type Matrix } from './matrix';

export function MatrixDrawing({ matrix, x = 0, y = 0 }: { matrix: Matrix; x?: number; y?: number }) {
  return (
    <g className="matrix" transform={`translate(${x} ${y})`} fontSize={MATRIX_FONT_SIZE} textAnchor="start">
      <path d={framesPath(matrix)} />
      {matrix.texts.map((text, at) => (
        <text key={at} x={text.x} y={text.y} className={text.isName ? 'name' : undefined}>
          {text.text}
        </text>
      ))}
    </g>
  );
}

const SCALE = 1.15;

/** Features by themselves, as attribute-value matrices. */
export function MatrixView({ top, bottom }: { top: Term; bottom?: Term }) {
  const matrix = matrixFor({ top, bottom });
  if (!matrix) return <span className="muted">no features</span>;
  const width = matrix.width + 2;
  const height = matrix.height + 2;
  const label = bottom ? `top ${showTerm(top)}, bottom ${showTerm(bottom)}` : showTerm(top);
  return (
    <svg
      role="img"
      aria-label={label}
      width={width * SCALE}
      height={height * SCALE}
      viewBox={`-1 -1 ${width} ${height}`}
      fontFamily={FONT.family}
    >
      <MatrixDrawing matrix={matrix} />
    </svg>
  );
}
