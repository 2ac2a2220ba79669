import { COLUMN_TITLES, cellOf, type Finding } from '../../../core/review/arcs';
import { pluralise } from '../../ui';
import { PROMPTS } from './picking';
import { type ArcsState, rowOf } from './state';

interface Status {
  text: string;
  look?: 'tree-refusal' | 'arcs-finding';
}

const describeFinding = ({ row, message }: Finding) => `“${row.token.form}”: ${message}`;

/** The cell in full, since the table may have cut it short. */
function describeCell(state: ArcsState): string {
  const { sentence, cell } = state;
  const row = rowOf(state);
  const arc = sentence.analysis.arcs[row.position ?? -1];
  if (!arc || (cell.column !== 'head' && cell.column !== 'relation'))
    return `${COLUMN_TITLES[cell.column]} of “${row.token.form}”: ${cellOf(sentence, row, cell.column) || 'none'}`;
  const head = arc.head === undefined ? '' : ` of “${sentence.tokens[arc.head].form}”`;
  const hint = arc.provenance === 'guessed' ? 'a guess, which Enter confirms' : 'Space goes to any word';
  return `“${row.token.form}” is ${arc.label}${head} · ${hint}`;
}

/** The line under the editor, which is also what a screen reader is told. */
export function statusOf(state: ArcsState, findings: Finding[], isFocused: boolean): Status {
  const { mode, message } = state;
  if (!isFocused && findings.length === 0) return { text: 'Drag a word onto its head, or press t' };
  if (!isFocused)
    return {
      text: `${pluralise(findings.length, 'failed check')}. ${describeFinding(findings[0])}`,
      look: 'arcs-finding',
    };
  if (mode?.kind === 'picking') return { text: PROMPTS[mode.purpose] };
  if (message?.isRefusal) return { text: message.text, look: 'tree-refusal' };
  const here = findings.filter(({ row }) => row.id === rowOf(state).id);
  if (here.length > 0) return { text: here.map(describeFinding).join(' '), look: 'arcs-finding' };
  return { text: message?.text ?? describeCell(state) };
}
