/** Each store of records, with the field that names a record's owner. */
export const OWNERS = {
  projects: 'id',
  files: 'project',
  documents: 'project',
  sentences: 'document',
  items: 'project',
  versions: 'project',
  folders: 'id',
} as const;

export type StoreName = keyof typeof OWNERS;

/** A record as it is stored, before any schema has checked it. */
export type Stored = { id: string } & Record<string, unknown>;
