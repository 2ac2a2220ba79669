import * as v from 'valibot';
import type { Stored, StoreName } from './stores';

type Fields = Record<string, unknown>;

/** What stands in for a field that a record cannot do without. A file's text has no stand-in. */
const STAND_INS: Partial<Record<StoreName, (id: string, owner?: string) => Fields>> = {
  projects: () => ({ name: 'Recovered project', created: 0 }),
  files: (id, project = '') => ({ project, name: id.slice(project.length + 1) }),
  documents: (_, project) => ({ project, name: 'Recovered document', kind: 'text', created: 0, size: 0, problems: [] }),
  sentences: (id) => ({ order: Number(/\.(\d+)$/.exec(id)?.[1] ?? 0), text: '', review: { status: 'unreviewed' } }),
};

/** A review without one damaged field. A correction that has lost its tree says so. */
function repairReview(review: Fields, field: string): Fields {
  const isCorrected = typeof review.correction === 'string';
  if (field === 'status') return { ...review, status: isCorrected ? 'corrected' : 'unreviewed' };
  if (isCorrected && (field === 'tree' || field === 'fault'))
    return { ...review, [field]: undefined, fault: 'unmatched' };
  return { ...review, [field]: undefined };
}

/** A damaged record without its damaged fields, so that one bad field does not cost a correction beside it. */
function repairRecord<T>(store: StoreName, schema: v.GenericSchema<T>, record: Stored, owner?: string): T | undefined {
  const standIns = STAND_INS[store]?.(String(record.id), owner) ?? {};
  const repaired: Fields = { ...record };
  for (const { path } of v.safeParse(schema, record).issues ?? []) {
    const [field, innerField] = path?.map(({ key }) => String(key)) ?? [];
    if (field === 'review' && innerField) repaired.review = repairReview(repaired.review as Fields, innerField);
    else repaired[field] = standIns[field];
  }
  return v.is(schema, repaired) ? repaired : undefined;
}

/** The records of one owner that pass the schema, or that can be made to; and, as they were, those that did not pass. */
export function checkRecords<T>(
  store: StoreName,
  schema: v.GenericSchema<T>,
  stored: Iterable<Stored>,
  owner?: string,
): { records: T[]; damaged: Stored[] } {
  const records: T[] = [];
  const damaged: Stored[] = [];
  for (const record of stored) {
    const sound = v.is(schema, record) ? (record as T) : repairRecord(store, schema, record, owner);
    if (sound !== record) damaged.push(record);
    if (sound) records.push(sound);
  }
  return { records, damaged };
}
