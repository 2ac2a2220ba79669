import { format, line, scaleLog } from 'd3';
import type { Xml } from '../src/core/text';
import { element, writeXml } from '../src/core/text';

export interface Point {
  size: number;
  ms: number;
  megabytes: number;
}

interface Panel {
  title: string;
  /** The exponent that theory allows for the time. */
  bound: number;
  points: Point[];
}

const [WIDTH, HEIGHT, COLUMNS] = [320, 250, 3];
const text = (x: number, y: number, content: string, more: Record<string, string> = {}) =>
  element('text', { x: x.toFixed(), y: y.toFixed(), 'text-anchor': 'middle', ...more }, [content]);

function panelOf({ title, bound, points }: Panel, at: number): Xml {
  const [first, last] = [points[0], points[points.length - 1]];
  const x = scaleLog([first.size, last.size], [40, WIDTH - 40]);
  const y = scaleLog([first.ms, Math.max(last.ms, first.ms * (last.size / first.size))], [HEIGHT - 60, 65]);
  const path = (places: [number, number][], style: Record<string, string>) =>
    element('path', { d: line().digits(1)(places) ?? '', fill: 'none', ...style });
  // The bound starts at the first point, and ends where it leaves the panel.
  const reach = Math.min(last.size, first.size * (y.invert(50) / first.ms) ** (1 / bound));
  const exponent = Math.log(last.ms / first.ms) / Math.log(last.size / first.size);
  return element('g', { transform: `translate(${(at % COLUMNS) * WIDTH} ${Math.floor(at / COLUMNS) * HEIGHT})` }, [
    text(WIDTH / 2, 20, title, { 'font-weight': 'bold', 'font-size': '13' }),
    text(WIDTH / 2, 36, `time grows as the power ${exponent.toFixed(1)}; theory (dashed) allows ${bound}`),
    path(
      [
        [x(first.size), y(first.ms)],
        [x(reach), y(first.ms * (reach / first.size) ** bound)],
      ],
      { stroke: '#777', 'stroke-dasharray': '4 3' },
    ),
    path(
      points.map(({ size, ms }) => [x(size), y(ms)]),
      { stroke: '#176a4a', 'stroke-width': '2' },
    ),
    ...points.flatMap(({ size, ms, megabytes }) => [
      element('circle', { cx: x(size).toFixed(1), cy: y(ms).toFixed(1), r: '3', fill: '#176a4a' }),
      text(x(size) + 12, y(ms) + 16, ms < 1000 ? `${format('.2~r')(ms)} ms` : `${format('.2~r')(ms / 1000)} s`),
      text(x(size), HEIGHT - 26, format(',')(size), { 'font-weight': 'bold' }),
      text(x(size), HEIGHT - 12, `${Math.round(megabytes)} MB`, { fill: '#58615b', 'font-size': '9' }),
    ]),
  ]);
}

/** Both axes of each panel are logarithmic, so a power of the size is a straight line. */
export function growthChart(panels: Panel[]): string {
  const size = { width: String(COLUMNS * WIDTH), height: String(Math.ceil(panels.length / COLUMNS) * HEIGHT) };
  return writeXml(
    element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...size, 'font-family': 'sans-serif', 'font-size': '11' }, [
      element('title', {}, ['Time and peak memory against sentence length, grammar size and corpus size']),
      element('rect', { ...size, fill: '#fff' }),
      ...panels.map(panelOf),
    ]),
  );
}
