import { FONT } from '../drawing';
import { useHighlight } from '../highlight';
import { type ArcLayout, NOTE_DROP } from './layout';
import '../trees.css';
import './arcs.css';

export const wordRectangle = ({ x, y, width, note }: ArcLayout['words'][number]) => ({
  x: x - width / 2 - 3,
  y: y - 14,
  width: width + 6,
  height: 19 + (note ? NOTE_DROP : 0),
  rx: 3,
});

/** What goes inside an `svg` of the layout's size. A word, and the label of its arc, have its number as `data-box`. */
export function ArcsDrawing({ layout, scope }: { layout: ArcLayout; scope: string }) {
  const lit = useHighlight(scope);
  const isLit = (word: number) => lit.has(layout.words[word].position ?? -1);
  const classOf = ({ look, dependent }: ArcLayout['arcs'][number]) =>
    ['arc', look, isLit(dependent) && 'lit'].filter(Boolean).join(' ');
  return (
    <g className="arcs" fontFamily={FONT.family} fontSize={FONT.noteSize} textAnchor="middle">
      {layout.arcs.map((arc, at) => (
        <g key={at} className={classOf(arc)}>
          <path d={arc.path} />
          <path className="arrow" d={arc.arrow} />
        </g>
      ))}
      {layout.arcs.map((arc, at) => (
        <g key={at} className={classOf(arc)} data-box={arc.dependent} data-side={arc.isBelow ? 'below' : 'above'}>
          <rect x={arc.x - arc.width / 2 - 2} y={arc.y - 11} width={arc.width + 4} height={15} rx={3} />
          <text x={arc.x} y={arc.y}>
            {arc.label}
          </text>
        </g>
      ))}
      {layout.words.map((word, at) => (
        <g key={at} className={word.position === undefined ? 'tree-box empty-element' : 'tree-box'} data-box={at}>
          <rect {...wordRectangle(word)} className={isLit(at) ? 'lit' : undefined} />
          <text x={word.x} y={word.y} fontSize={FONT.size}>
            {word.text}
          </text>
          <text className="tree-note" x={word.x} y={word.y + NOTE_DROP}>
            {word.note}
          </text>
        </g>
      ))}
      {layout.groups.map(({ path, text, x, y }, at) => (
        <g key={at} className="arc multiword">
          <path d={path} />
          <text x={x} y={y}>
            {text}
          </text>
        </g>
      ))}
    </g>
  );
}
