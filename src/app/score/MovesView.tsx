import { useId, useMemo, useState } from 'react';
import { CAUSES, type Excerpt, type ShownErrors } from '../../core/scoring';
import { wordsOf } from '../../core/tree';
import { boxesOf, readsRightToLeft } from '../trees/boxes';
import { measure } from '../trees/drawing';
import { layOut, type Placed } from '../trees/layout';
import { TreeDrawing } from '../trees/TreeDrawing';
import { pluralise, Scroll } from '../ui';
import '../trees/trees.css';

/** The moves from one parse to its gold tree, with the chosen one drawn. */
export function MovesView({ shown: { system, tokens, errors, chosen } }: { shown: ShownErrors }) {
  const [picked, pick] = useState<{ among: typeof errors; at: number }>();
  const at = picked?.among === errors ? picked.at : chosen;
  if (errors.length === 0) return <p className="note muted">{system} has every bracket of this sentence right.</p>;
  const { cause, cost, advice, drawing, positions } = errors[at];
  return (
    <Scroll label="Moves">
      <div className="moves">
        <p className="moves-sentence" dir="auto">
          {tokens.map((token, position) => (
            <span key={position}>{positions.includes(position) ? <mark>{token}</mark> : token} </span>
          ))}
        </p>
        <section aria-label="The move">
          <h3>
            {CAUSES[cause].title} <span className="muted">· {pluralise(cost, 'bracket')}</span>
          </h3>
          <p>{advice}</p>
          {drawing && (
            <div className="moves-drawings">
              <ExcerptView
                excerpt={drawing.before}
                caption={at === 0 ? `As ${system} has it` : `${system}, after ${pluralise(at, 'earlier move')}`}
              />
              <ExcerptView excerpt={drawing.after} caption="After this move" />
            </div>
          )}
        </section>
        {errors.length > 1 && (
          <section aria-label="All moves">
            <h3>All {errors.length} moves to the gold tree</h3>
            <ol className="plain moves-list">
              {errors.map((error, number) => (
                <li key={number}>
                  <button
                    type="button"
                    aria-current={number === at}
                    onClick={() => pick({ among: errors, at: number })}
                  >
                    <span className="muted">{number + 1}</span>
                    <span>{CAUSES[error.cause].title}</span>
                    <span className="muted">{pluralise(error.cost, 'bracket')}</span>
                    <span>{error.advice}</span>
                  </button>
                </li>
              ))}
            </ol>
          </section>
        )}
      </div>
    </Scroll>
  );
}

const MARGIN = 14;
/** How far the arrow rises over the straight line. */
const BOW = 26;

/** An arrow from the side of what moves to the side of its new parent, or from top to top if they stand in one row. */
function arrowPath(moving: Placed[], target: Placed): string {
  const source = moving.reduce((a, b) => (Math.abs(b.x - target.x) < Math.abs(a.x - target.x) ? b : a));
  const side = Math.sign(target.x - source.x) || 1;
  const x = source.x + (side * source.width) / 4;
  const y = source.y - source.height / 2;
  if (Math.abs(source.y - target.y) < source.height) {
    const endX = target.x - (side * target.width) / 4;
    return `M${x},${y}Q${(x + endX) / 2},${y - BOW} ${endX},${target.y - target.height / 2 - 1}`;
  }
  const endX = target.x - side * (target.width / 2 + 2);
  if (target.y < source.y) {
    const outerX = source.x - (side * source.width) / 4;
    return `M${outerX},${y}Q${side > 0 ? Math.min(outerX, endX - BOW) : Math.max(outerX, endX + BOW)},${target.y} ${endX},${target.y}`;
  }
  const startX = source.x + (side * source.width) / 2;
  return `M${startX},${source.y}C${(startX + endX) / 2},${source.y} ${endX - side * BOW},${target.y - BOW / 2} ${endX},${target.y}`;
}

function ExcerptView({ excerpt, caption }: { excerpt: Excerpt; caption: string }) {
  const head = useId();
  const { layout, marked } = useMemo(() => {
    const rightToLeft = readsRightToLeft(wordsOf(excerpt.tree));
    const boxes = boxesOf(excerpt.tree, new Set(excerpt.folded));
    return { layout: layOut(boxes, { sizeOf: measure, rightToLeft }), marked: new Set<Placed['node']>(excerpt.marked) };
  }, [excerpt]);
  const phrases = layout.boxes.filter(({ kind }) => kind === 'phrase');
  const moving = phrases.filter(({ node }) => marked.has(node));
  const target = phrases.find(({ node }) => node === excerpt.target);
  const width = layout.width + 2 * MARGIN;
  const height = layout.height + 2 * MARGIN;
  return (
    <figure>
      <figcaption className="muted small">{caption}</figcaption>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <div tabIndex={0}>
        <svg
          role="img"
          aria-label={caption}
          {...{ width, height }}
          viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`}
        >
          <marker id={head} viewBox="0 0 8 8" refX={7} refY={4} markerWidth={5} markerHeight={5} orient="auto">
            <path className="move-arrowhead" d="M0,0L8,4L0,8Z" />
          </marker>
          <TreeDrawing layout={layout} marked={marked} />
          {target && <path className="move-arrow" d={arrowPath(moving, target)} markerEnd={`url(#${head})`} />}
        </svg>
      </div>
    </figure>
  );
}
