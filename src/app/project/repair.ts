import * as v from 'valibot';
import type { Stored, StoreName } from '../../storage/connection';

/** What stands in for a field that a record cannot do without. A file's text has no stand-in. */
const STAND_INS: Partial<Record<StoreName, (id: string, owner?: string) => Record<string, unknown>>> = {
  projects: () => ({ name: 'Recovered project', created: 0 }),
  files: (id, project = '') => ({ project, name: id.slice(project.length + 1) }),
  documents: (_, project) => ({ project, name: 'Recovered document', kind: 'text', created: 0, size: 0, problems: [] }),
  sentences: (id) => ({ order: Number(/\.(\d+)$/.exec(id)?.[1] ?? 0), text: '', review: { status: 'unreviewed' } }),
};

/** A damaged record without its damaged fields, so that one bad field does not cost a correction beside it. */
function repaired<T>(store: StoreName, schema: v.GenericSchema<T>, record: Stored, owner?: string): T | undefined {
  const standIns = STAND_INS[store]?.(String(record.id), owner) ?? {};
  const mended: Record<string, unknown> = { ...record };
  for (const { path } of v.safeParse(schema, record).issues ?? []) {
    const field = String(path?.[0].key);
    const correction = field === 'review' && Object(record.review).correction;
    mended[field] = typeof correction === 'string' ? { status: 'corrected', correction } : standIns[field];
  }
  return v.is(schema, mended) ? mended : undefined;
}

/** The records of one owner that pass the schema, or that can be made to; and, as they were, those that did not pass. */
export function checked<T>(store: StoreName, schema: v.GenericSchema<T>, stored: Iterable<Stored>, owner?: string) {
  const [records, damaged]: [T[], Stored[]] = [[], []];
  for (const record of stored) {
    const whole = v.is(schema, record) ? (record as T) : repaired(store, schema, record, owner);
    if (whole !== record) damaged.push(record);
    if (whole) records.push(whole);
  }
  return { records, damaged };
}
