import { escapeXml } from '../../core/text';
import { foldTree, isLeaf, type Tree } from '../../core/tree';
import {
  baselinesOf,
  branchesOf,
  DASHES,
  edgeKind,
  edgePath,
  FONT,
  linesOf,
  rectangleOf,
  secondaryEdgesOf,
  textAnchorOf,
  textXOf,
} from './drawing';
import type { Layout, Placed } from './layout';
import { framesPath, MATRIX_FONT_SIZE } from './matrix';

const MARGIN = 12;

/** The tree as it is drawn, black on white. */
export function toSvg(layout: Layout): string {
  const [width, height] = [layout.width, layout.height].map((size) => Math.ceil(size) + 2 * MARGIN);
  const edges = branchesOf(layout).flatMap((branches) => {
    const paths = branches.map((box) => edgePath(layout, box));
    const gap = layout.isCrossed ? [`<path d="${paths.join('')}" fill="none" stroke="#fff" stroke-width="7"/>`] : [];
    const dashes = branches.map((box) => DASHES[edgeKind(box)] ?? 'none');
    return [
      ...gap,
      ...paths.map((path, at) => `<path d="${path}" fill="none" stroke="#444" stroke-dasharray="${dashes[at]}"/>`),
    ];
  });
  const secondaryEdges = secondaryEdgesOf(layout).map(
    ({ path, label, x, y }) =>
      `<path d="${path}" fill="none" stroke="#888" stroke-dasharray="4 3"/><text x="${x.toFixed(1)}" y="${y.toFixed(1)}" font-size="${FONT.size}">${svgEmpty(label)}</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<g transform="translate(${MARGIN} ${MARGIN})" font-family="${FONT.family}" text-anchor="${textAnchorOf(layout)}">`,
    ...edges,
    ...secondaryEdges,
    ...layout.boxes.map(svgLabel),
    ...layout.boxes.filter(clashes).map(rectangleOf).map(svgOutline),
    '</g></svg>\n',
  ].join('\n');
}

const clashes = ({ kind, node }: Placed) => kind === 'phrase' && !isLeaf(node) && node.emphasis === 'clash';

const svgOutline = ({ x, y, width, height, rx }: ReturnType<typeof rectangleOf>) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${rx}" fill="none" stroke="#000" stroke-width="1.5"/>`;

const svgEmpty = (text: string) => `<tspan font-style="italic" fill="#555">${escapeXml(text)}</tspan>`;

function svgText(box: Placed): string {
  const { kind, text, pieces } = box;
  const lines = linesOf(box);
  if (lines) return lines.map((line) => `<tspan x="${line.x}" y="${line.y}">${escapeXml(line.text)}</tspan>`).join('');
  if (kind === 'empty-element') return svgEmpty(text);
  if (!pieces) return escapeXml(text);
  return pieces.map((piece) => (piece.isEmpty ? svgEmpty(piece.text) : escapeXml(piece.text))).join(' ');
}

function svgLabel(box: Placed): string {
  const baselines = baselinesOf(box);
  const line = (markup: string, baseline: number, size: number) =>
    `<text x="${textXOf(box).toFixed(1)}" y="${(box.y + baseline).toFixed(1)}" font-size="${size}">${markup}</text>`;
  const label =
    (box.note ? line(escapeXml(box.note), baselines.note, FONT.noteSize) : '') +
    line(svgText(box), baselines.text, FONT.size);
  if (!box.matrix) return label;
  return [
    `${label}<g transform="translate(${box.x - box.matrix.width / 2} ${box.y + baselines.matrix})" font-size="${MATRIX_FONT_SIZE}" text-anchor="start">`,
    `<path d="${framesPath(box.matrix)}" fill="none" stroke="#444"/>`,
    ...box.matrix.texts.map(({ x, y, text }) => `<text x="${x}" y="${y}">${escapeXml(text)}</text>`),
    '</g>',
  ].join('');
}

/** Labelled brackets, for screen readers and for copying. */
export const toBrackets = (tree: Tree): string =>
  foldTree(
    tree,
    ({ word }) => word,
    ({ label, empty }, children) => `[${[label, ...(empty === undefined ? children : [empty])].join(' ')}]`,
  );
