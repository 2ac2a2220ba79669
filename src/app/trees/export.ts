import { escapeLatex, escapeXml } from '../../core/text';
import { foldTree, isLeaf, type NodeMark, nodesOf, type Tree } from '../../core/tree';
import { baselinesOf, DASHES, edgeKind, edgePath, FONT } from './drawing';
import type { Layout, Placed } from './layout';
import { framesPath, MATRIX_FONT_SIZE } from './matrix';

const MARGIN = 12;

/** The tree as it is drawn, black on white. */
export function toSvg(layout: Layout): string {
  const [width, height] = [layout.width, layout.height].map((size) => Math.ceil(size) + 2 * MARGIN);
  const edges = layout.boxes.slice(1).map((box) => {
    const dashes = DASHES[edgeKind(box)] ?? 'none';
    return `<path d="${edgePath(layout, box)}" fill="none" stroke="#444" stroke-dasharray="${dashes}"/>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<g transform="translate(${MARGIN} ${MARGIN})" font-family="${FONT.family}" text-anchor="middle">`,
    ...edges,
    ...layout.boxes.map(svgLabel),
    '</g></svg>\n',
  ].join('\n');
}

function svgLabel(box: Placed): string {
  const baselines = baselinesOf(box);
  const line = (text: string, baseline: number, size: number) =>
    `<text x="${box.x.toFixed(1)}" y="${(box.y + baseline).toFixed(1)}" font-size="${size}">${escapeXml(text)}</text>`;
  const label =
    (box.note ? line(box.note, baselines.note, FONT.noteSize) : '') + line(box.text, baselines.text, FONT.size);
  if (!box.matrix) return label;
  return [
    `${label}<g transform="translate(${box.x - box.matrix.width / 2} ${box.y + baselines.matrix})" font-size="${MATRIX_FONT_SIZE}" text-anchor="start">`,
    `<path d="${framesPath(box.matrix)}" fill="none" stroke="#444"/>`,
    ...box.matrix.texts.map(({ x, y, text }) => `<text x="${x}" y="${y}">${escapeXml(text)}</text>`),
    '</g>',
  ].join('');
}

const LATEX_MARKS: Record<NodeMark, string> = {
  subst: '$\\downarrow$',
  foot: '$^*$',
  nadj: '$_{NA}$',
  anchor: '$\\diamond$',
  nadjanc: '$\\diamond_{NA}$',
  coanchor: '$\\bullet$',
  nadjcoanc: '$\\bullet_{NA}$',
  lex: '',
};

/** The braces keep forest from reading commas, brackets and equals signs as its own. */
const latexText = (text: string) => `{${escapeLatex(text)}}`;

/** For LaTeX's forest package. It cannot cross branches, so the words of a discontinuous tree carry their places. */
export function toForest(tree: Tree): string {
  const isInOrder = nodesOf(tree)
    .filter(isLeaf)
    .every(({ position }, at, leaves) => at === 0 || position > leaves[at - 1].position);
  const body = foldTree(
    tree,
    ({ word, position }) => `[${latexText(word)}${isInOrder ? '' : `\\textsubscript{${position + 1}}`}, tier=word]`,
    ({ label, attachment, mark }, children) => {
      const edge = attachment?.operation === 'adj' ? ', edge=dashed' : '';
      const address = attachment
        ? `, edge label={node[midway, fill=white, font=\\scriptsize]${latexText(attachment.address)}}`
        : '';
      return `[${[latexText(label) + (mark ? LATEX_MARKS[mark] : '') + edge + address, ...children].join(' ')}]`;
    },
  );
  return `% \\usepackage[linguistics]{forest}\n\\begin{forest}\n${body}\n\\end{forest}\n`;
}

/** Labelled brackets, for screen readers and for copying. */
export const toBrackets = (tree: Tree): string =>
  foldTree(
    tree,
    ({ word }) => word,
    ({ label }, children) => `[${[label, ...children].join(' ')}]`,
  );
