import * as v from 'valibot';
import { isSuite } from '../../core/files';
import { itemSchema, type Project, projectSchema } from '../../core/project/schema';
import type { Profile } from '../../core/testing';
import { itemStore } from '../project/items';
import { currentProject, updateProject } from '../project/store';
import { notify } from '../ui';

const share = v.nullable(v.number());

const snapshotSchema = v.looseObject({
  ...itemSchema.entries,
  files: v.array(v.object({ name: v.string(), text: v.string() })),
  grammar: v.optional(v.string()),
  directives: v.optional(v.string()),
  settings: projectSchema.entries.settings,
  /** How the grammar did on the test suites as they were at the time. */
  profile: v.optional(
    v.object({
      cases: v.number(),
      passed: v.number(),
      coverage: share,
      overgeneration: share,
      ambiguity: share,
      accuracy: share,
      ms: v.number(),
    }),
  ),
});

export type Snapshot = v.InferOutput<typeof snapshotSchema>;

export const snapshots = itemStore('snapshot', snapshotSchema);

/** All that a parse depends on. */
export const stateOf = ({ files, grammar, directives, settings }: Project) => ({
  files: files.filter((file) => !isSuite(file)),
  grammar,
  directives,
  settings,
});

export const takeSnapshot = (name: string, profile?: Profile) =>
  snapshots.add({ name, ...stateOf(currentProject()), profile });

/** The suites stay as they are, and the present grammar is kept as a snapshot. */
export async function restoreSnapshot(
  { name, files, grammar, directives, settings }: Snapshot,
  profile?: Profile,
): Promise<void> {
  await takeSnapshot(`Before restoring ${name}`, profile);
  updateProject({ files: [...files, ...currentProject().files.filter(isSuite)], grammar, directives, settings });
  notify(`Restored ${name}. The grammar as it was is a new snapshot.`);
}
