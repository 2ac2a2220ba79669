import type { Term } from '../../core/features';
import type { NodeMark } from '../../core/formalisms';
import { escapeLatex } from '../../core/text';
import { foldTree, isLeaf, nodesOf } from '../../core/tree';
import type { DrawnTree } from './drawn-tree';
import { nonEmptySides } from './matrix';

const MARKS: Record<NodeMark, string> = {
  subst: '$\\downarrow$',
  foot: '$^*$',
  nadj: '$_{NA}$',
  anchor: '$\\diamond$',
  nadjanc: '$\\diamond_{NA}$',
  coanchor: '$\\bullet$',
  nadjcoanc: '$\\bullet_{NA}$',
  lex: '',
  star: '$^\\star$',
};

/** The braces keep forest from reading commas, brackets and equals signs as its own. */
const latexText = (text: string) => `{${escapeLatex(text)}}`;

const array = (columns: string, rows: string[]) => `\\begin{array}{@{}${columns}@{}}${rows.join('\\\\')}\\end{array}`;

/** Writes a matrix in maths mode, so that it needs no package. */
function matrixOf({ name, atoms, features, types = [] }: Term): string {
  const tag = name === undefined ? '' : `{\\fboxsep=1pt\\fbox${latexText(name)}}\\,`;
  if (atoms) return `${tag}\\mbox${latexText(atoms.join(' | '))}`;
  if (!features || features.length + types.length === 0) return tag || (features ? '{[\\,]}' : '\\mbox{--}');
  const rows = features.map(([feature, value]) => `\\mbox${latexText(feature)} & ${matrixOf(value)}`);
  if (types.length > 0) rows.unshift(`\\multicolumn{2}{@{}l@{}}{\\mbox${latexText(types.join(' & '))}}`);
  return `${tag}\\left[${array('l@{\\ }l', rows)}\\right]`;
}

function contentOf({ label, mark, emphasis, features }: DrawnTree, withFeatures: boolean): string {
  const text = latexText(label) + (mark ? MARKS[mark] : '');
  const sides = withFeatures && features ? nonEmptySides(features) : [];
  const rows = sides.map(([side, term]) => `${side && `\\mbox{${side}}\\,`}${matrixOf(term)}`);
  const content = rows.length > 0 ? `{\\shortstack{${text}\\\\{\\scriptsize$${array('l', rows)}$}}}` : text;
  return content + (emphasis === 'clash' ? ', draw' : '');
}

/** For LaTeX's forest package. It cannot cross branches, so the words of a discontinuous tree carry their places. */
export function toForest(tree: DrawnTree, withFeatures = false): string {
  const isInOrder = nodesOf(tree)
    .filter(isLeaf)
    .every(({ position }, at, leaves) => at === 0 || position > leaves[at - 1].position);
  const body = foldTree(
    tree,
    ({ word, position }) => `[${latexText(word)}${isInOrder ? '' : `\\textsubscript{${position + 1}}`}, tier=word]`,
    (node: DrawnTree, children) => {
      const { attachment } = node;
      const edge = attachment && attachment.operation !== 'subst' ? ', edge=dashed' : '';
      const address = attachment
        ? `, edge label={node[midway, fill=white, font=\\scriptsize]${latexText(attachment.address)}}`
        : '';
      const below = node.empty === undefined ? children : [`[{\\textit${latexText(node.empty)}}, tier=word]`];
      return `[${[contentOf(node, withFeatures) + edge + address, ...below].join(' ')}]`;
    },
  );
  return `% \\usepackage[linguistics]{forest}\n\\begin{forest}\n${body}\n\\end{forest}\n`;
}
