import { TriangleAlert } from 'lucide-react';
import { type ComponentProps, useId, useMemo } from 'react';
import { COLUMN_TITLES, type Column, cellOf, type Finding, type Row } from '../../../core/review/arcs';
import type { DependencySentence } from '../../../core/treebank';
import { arcsBetween } from '../../trees/arcs/figure';
import { useHighlight } from '../../trees/highlight';
import { layOutMargin, MarginArcs } from './MarginArcs';
import { type Cell, columnsOf } from './state';

/** What the editor lays over the words, by row. */
export interface WordMarks {
  selected?: Cell;
  /** The rows that can be picked. While a word is being dragged they have no codes. */
  targets: ReadonlyMap<number, string | undefined>;
  /** The row under the pointer, in a drag. */
  over?: number;
  findings: Finding[];
}

interface WordTableProps extends ComponentProps<'table'> {
  sentence: DependencySentence;
  rows: Row[];
  marks: WordMarks;
  scope: string;
  hasArcs: boolean;
}

const classes = (...names: (string | false | undefined)[]) => names.filter(Boolean).join(' ') || undefined;

/** A row for each word, as in the file, and the arcs in its margin if they are not drawn above it. */
export function WordTable({ sentence, rows, marks, scope, hasArcs, dir, ...tableProps }: WordTableProps) {
  const { selected, targets, over, findings } = marks;
  const id = useId();
  const lit = useHighlight(scope);
  const columns = columnsOf({ sentence });
  const margin = useMemo(() => {
    const { basic, enhanced } = arcsBetween(
      rows.map((row) => row.id),
      sentence,
    );
    return layOutMargin([...basic, ...enhanced]);
  }, [sentence, rows]);
  const isLit = (row: number) => lit.has(rows[row].position ?? -1);

  const cellAt = (row: Row, at: number, column: Column) => {
    const text = cellOf(sentence, row, column);
    const faults = findings.filter((finding) => finding.row.id === row.id && finding.column === column);
    const fault = faults.map(({ message }) => message).join(' ');
    const arc = sentence.analysis.arcs[row.position ?? -1];
    const isGuess = column === 'relation' && arc?.provenance === 'guessed';
    return (
      <td
        key={column}
        id={`${id}-${at}-${column}`}
        data-column={column}
        className={classes(
          isGuess && 'guessed',
          fault && 'faulty',
          selected?.row === at && selected.column === column && 'selected',
        )}
        title={fault || (isGuess ? 'Guessed' : text)}
      >
        <span>
          {fault && <TriangleAlert size={12} role="img" aria-label={fault} />}
          <bdi>{text}</bdi>
          {isGuess && <span className="unseen">, guessed</span>}
        </span>
      </td>
    );
  };
  return (
    <div className="word-table" dir={dir}>
      {hasArcs && <MarginArcs margin={margin} rows={rows.length} isLit={isLit} />}
      <table
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the arrow keys walk its cells
        role="grid"
        aria-label="Words"
        aria-activedescendant={selected && `${id}-${selected.row}-${selected.column}`}
        tabIndex={0}
        {...tableProps}
      >
        <thead>
          <tr>
            <th className="word-id">ID</th>
            <th>Word</th>
            {columns.map((column) => (
              <th key={column} data-column={column}>
                {COLUMN_TITLES[column]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr
              key={row.id}
              data-row={at}
              className={classes(
                `${row.kind}-row`,
                isLit(at) && 'lit',
                targets.has(at) && !targets.get(at) && 'target',
                at === over && 'over',
              )}
            >
              <td className="word-id">{targets.get(at) ? <kbd>{targets.get(at)}</kbd> : <bdi>{row.id}</bdi>}</td>
              <th scope="row" title={row.token.form}>
                <bdi>{row.token.form}</bdi>
              </th>
              {columns.map((column) => cellAt(row, at, column))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
