import type { DependencySentence } from '../../treebank';
import type { Change } from '../changes';
import { cellOf, extraEdgesOf, rowsOf } from './rows';

const wordAt = (position: number) => ({ start: position, end: position + 1 });

function describeArcChange(before: DependencySentence, after: DependencySentence, position: number): Change[] {
  const [old, arc] = [before, after].map(({ analysis }) => analysis.arcs[position]);
  const word = wordAt(position);
  if (old.head === arc.head)
    return old.label === arc.label ? [] : [{ kind: 'label', wording: [word, ` is ${arc.label}, not ${old.label}`] }];
  if (arc.head === undefined) return [{ kind: 'move', wording: [word, ' became the root'] }];
  const from = old.head === undefined ? 'the root' : wordAt(old.head);
  const relation = old.label === arc.label ? [] : [`, and is ${arc.label}, not ${old.label}`];
  return [{ kind: 'move', wording: [word, ' moved from ', from, ' to ', wordAt(arc.head), ...relation] }];
}

const difference = (items: string[], others: string[]) => items.filter((each) => each !== '' && !others.includes(each));

/** Describes how a list changed, as in ` gained Number=Plur, and lost Number=Sing`. */
function gainsAndLosses(before: string[], after: string[], kind = ''): string | undefined {
  const gained = difference(after, before);
  const lost = difference(before, after);
  const parts = [
    gained.length > 0 && ` gained ${kind}${gained.join(', ')}`,
    lost.length > 0 && ` lost ${kind}${lost.join(', ')}`,
  ];
  return parts.filter(Boolean).join(', and') || undefined;
}

const COLUMN_NOUNS = { upos: 'tag', xpos: 'XPOS tag', lemma: 'lemma' } as const;

/**
 * What differs between two analyses with the same number of words, row by row. An enhanced edge that only followed its
 * arc is not reported again.
 */
export function dependencyChanges(before: DependencySentence, after: DependencySentence): Change[] {
  if (before.tokens.length !== after.tokens.length) return [];
  const oldRows = new Map(rowsOf(before).map((row) => [row.id, row]));
  const extras = [before, after].map(extraEdgesOf);
  return rowsOf(after).flatMap((row) => {
    const old = oldRows.get(row.id);
    if (!old) return [];
    const subject = row.position === undefined ? `${row.id} “${row.token.form}”` : wordAt(row.position);
    const arcChanges = row.position === undefined ? [] : describeArcChange(before, after, row.position);
    const changes = [...arcChanges];
    const report = (kind: Change['kind'], text?: string) => {
      if (text) changes.push({ kind, wording: [subject, text] });
    };
    if (old.token.form !== row.token.form) report('word', ` was “${old.token.form}”`);
    for (const column of ['upos', 'xpos', 'lemma'] as const) {
      const [was, is] = [old, row].map(({ token }) => token[column] ?? '_');
      if (was !== is) report('tag', ` has the ${COLUMN_NOUNS[column]} ${is}, not ${was}`);
    }
    const [oldFeatures, features] = [old, row].map(({ token }) => token.morphology?.split('|') ?? []);
    report('tag', gainsAndLosses(oldFeatures, features));
    const [oldEdges, edges] = [before, after].map((sentence, side) =>
      arcChanges.length === 0
        ? cellOf(sentence, row, 'enhanced').split('|')
        : extras[side].filter(({ dependent }) => dependent === row.id).map(({ head, label }) => `${head}:${label}`),
    );
    report('function', gainsAndLosses(oldEdges, edges, 'the enhanced '));
    return changes;
  });
}
