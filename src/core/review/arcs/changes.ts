import type { DependencySentence } from '../../treebank';
import type { Change } from '../changes';
import { cellOf, extraEdgesOf, rowsOf } from './rows';

const wordAt = (position: number) => ({ start: position, end: position + 1 });

function arcChange(before: DependencySentence, after: DependencySentence, position: number): Change[] {
  const [old, arc] = [before, after].map(({ analysis }) => analysis.arcs[position]);
  const word = wordAt(position);
  if (old.head === arc.head)
    return old.label === arc.label ? [] : [{ kind: 'label', wording: [word, ` is ${arc.label}, not ${old.label}`] }];
  if (arc.head === undefined) return [{ kind: 'move', wording: [word, ' became the root'] }];
  const from = old.head === undefined ? 'the root' : wordAt(old.head);
  const relation = old.label === arc.label ? [] : [`, and is ${arc.label}, not ${old.label}`];
  return [{ kind: 'move', wording: [word, ' moved from ', from, ' to ', wordAt(arc.head), ...relation] }];
}

const lacking = (some: string[], others: string[]) => some.filter((each) => each !== '' && !others.includes(each));

/** Such as ` gained Number=Plur, and lost Number=Sing`. */
function gainsAndLosses(before: string[], after: string[], kind = ''): string | undefined {
  const [gained, lost] = [lacking(after, before), lacking(before, after)];
  const parts = [
    gained.length > 0 && ` gained ${kind}${gained.join(', ')}`,
    lost.length > 0 && ` lost ${kind}${lost.join(', ')}`,
  ];
  return parts.filter(Boolean).join(', and') || undefined;
}

const NOUNS = { upos: 'tag', xpos: 'XPOS tag', lemma: 'lemma' } as const;

/** What differs between two analyses of as many words, row by row. An edge that followed its arc is not told again. */
export function dependencyChanges(before: DependencySentence, after: DependencySentence): Change[] {
  if (before.tokens.length !== after.tokens.length) return [];
  const oldRows = new Map(rowsOf(before).map((row) => [row.id, row]));
  const extras = [before, after].map(extraEdgesOf);
  return rowsOf(after).flatMap((row) => {
    const old = oldRows.get(row.id);
    if (!old) return [];
    const subject = row.position === undefined ? `${row.id} “${row.token.form}”` : wordAt(row.position);
    const arcChanges = row.position === undefined ? [] : arcChange(before, after, row.position);
    const changes = [...arcChanges];
    const tell = (kind: Change['kind'], text?: string) => text && changes.push({ kind, wording: [subject, text] });
    if (old.token.form !== row.token.form) tell('word', ` was “${old.token.form}”`);
    for (const column of ['upos', 'xpos', 'lemma'] as const) {
      const [was, is] = [old, row].map(({ token }) => token[column] ?? '_');
      if (was !== is) tell('tag', ` has the ${NOUNS[column]} ${is}, not ${was}`);
    }
    const [oldFeatures, features] = [old, row].map(({ token }) => token.morphology?.split('|') ?? []);
    tell('tag', gainsAndLosses(oldFeatures, features));
    const [oldEdges, edges] = [before, after].map((sentence, side) =>
      arcChanges.length === 0
        ? cellOf(sentence, row, 'enhanced').split('|')
        : extras[side].filter(({ dependent }) => dependent === row.id).map(({ head, label }) => `${head}:${label}`),
    );
    tell('function', gainsAndLosses(oldEdges, edges, 'the enhanced '));
    return changes;
  });
}
