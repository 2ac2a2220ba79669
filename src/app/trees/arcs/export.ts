import { escapeLatex, escapeXml } from '../../../core/text';
import { FONT } from '../drawing';
import { type ArcFigure, type ArcLayout, type DrawnArc, levelsOf, NOTE_DROP, stretchOf } from './layout';

const textAt = (x: number, y: number, text: string, size = FONT.noteSize) =>
  `<text x="${x.toFixed(1)}" y="${y}" font-size="${size}">${escapeXml(text)}</text>`;

/** The arcs over a line of words, black on white. */
export function arcsToSvg({ width, height, words, arcs, groups }: ArcLayout): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<g font-family="${FONT.family}" text-anchor="middle">`,
    ...arcs.map(({ path, arrow, look }) => {
      const dashes = look === 'enhanced' ? '4 3' : 'none';
      return `<path d="${path}" fill="none" stroke="#444" stroke-dasharray="${dashes}"/><path d="${arrow}" fill="#444"/>`;
    }),
    ...arcs.map(({ x, y, width, label }) => {
      const ground = `<rect x="${(x - width / 2 - 2).toFixed(1)}" y="${y - 11}" width="${Math.ceil(width) + 4}" height="15" fill="#fff"/>`;
      return ground + textAt(x, y, label);
    }),
    ...words.map(({ x, y, text, note, position }) => {
      const texts = textAt(x, y, text, FONT.size) + (note ? textAt(x, y + NOTE_DROP, note) : '');
      return position === undefined ? `<g font-style="italic" fill="#555">${texts}</g>` : texts;
    }),
    ...groups.map(({ x, y, text, path }) => `<path d="${path}" fill="none" stroke="#444"/>${textAt(x, y, text)}`),
    '</g></svg>\n',
  ].join('\n');
}

/** For the tikz-dependency package, whose columns run from left to right whatever the script. */
export function arcsToLatex({ words, above, below = [], groups = [], isRightToLeft }: ArcFigure): string {
  const columnOf = (word: number) => (isRightToLeft ? words.length - word : word + 1);
  const rowOf = (texts: string[]) => {
    const cells = (isRightToLeft ? texts.toReversed() : texts).map((text) => `{${escapeLatex(text)}}`);
    return texts.some(Boolean) ? [`    ${cells.join(' \\& ')} \\\\`] : [];
  };
  const edgesOf = (arcs: DrawnArc[], options: string[]) => {
    const levels = levelsOf(arcs.map(stretchOf));
    return arcs.map(({ head, dependent, label }, at) => {
      const level = head === undefined ? Math.max(...levels) + 1 : levels[at];
      const all = [...options, `edge height=${3 * level}ex`].join(', ');
      const start = head === undefined ? `\\deproot[${all}]` : `\\depedge[${all}]{${columnOf(head)}}`;
      return `  ${start}{${columnOf(dependent)}}{${escapeLatex(label)}}`;
    });
  };
  return [
    '\\begin{dependency}',
    '  \\begin{deptext}[column sep=1em]',
    ...rowOf(words.map(({ text, position }) => (position === undefined ? `[${text}]` : text))),
    ...rowOf(words.map(({ note = '' }) => note)),
    ...rowOf(words.map((_, at) => groups.find(({ start }) => start === at)?.text ?? '')),
    '  \\end{deptext}',
    ...edgesOf(above, []),
    ...edgesOf(below, ['edge below', 'edge style=dashed']),
    '\\end{dependency}\n',
  ].join('\n');
}
