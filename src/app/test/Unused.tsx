import { useMemo } from 'react';
import { groupBy } from '../../core/collections';
import type { Part } from '../../core/formalisms';
import type { Table } from '../../core/text';
import { TableView } from '../figures/TableView';
import { goTo } from '../grammar/navigation';
import { inquiryLane, useAnswer } from '../pool';
import { Empty, pluralise, Scroll, showCount } from '../ui';
import { useRegression } from './regression';
import { NoSuite, type TestProps } from './Suites';

export function Unused({ state }: TestProps) {
  const { suite, outcomes, status } = useRegression();
  const { value, failure } = useAnswer(
    inquiryLane,
    async (worker) =>
      status === 'done'
        ? worker.unusedParts(state, [...new Set([...outcomes.values()].flatMap(({ uses }) => uses))])
        : undefined,
    [outcomes, status],
  );
  const tables = useMemo(
    () =>
      [...groupBy(value?.parts ?? [], ({ kind }) => kind)].map(
        ([kind, parts]): Table<Part> => ({
          id: `unused-${kind}s`,
          title: `${pluralise(parts.length, kind)} that no test uses`,
          columns: [
            { title: 'Name', format: 'text' },
            { title: 'Place', format: 'text' },
          ],
          rows: parts.map((part) =>
            [part.name, part.source ? `${part.source.file}:${part.source.line}` : ''].map((text) => ({
              value: text,
              behind: part,
            })),
          ),
        }),
      ),
    [value],
  );
  if (!suite?.cases.length) return <NoSuite />;
  if (!value)
    return <Empty title={failure ?? (status === 'stale' ? 'The grammar has errors' : 'Running the suites…')} />;
  return (
    <Scroll label="Unused">
      <p className="lead">
        The tests use {showCount(value.total - value.parts.length)} of the grammar’s {showCount(value.total)} rules,
        trees and lemmas.
      </p>
      {tables.map((table) => (
        <TableView key={table.id} table={table} onOpen={({ source }) => source && goTo(source)} />
      ))}
    </Scroll>
  );
}
