import { haltableLane } from './halting';
import type { Lane } from './slot';
import { Slot } from './slot';

// Work is kept apart by how long it takes, so that a keystroke never waits for a corpus.

/** Jobs of a few milliseconds that need no grammar. */
export const quickLane: Lane = new Slot();

/** Applies typed TextTrees to their trees. This worker keeps the document's rules. */
export const editLane: Lane = new Slot();

/** The sentence in view. This worker keeps the compiled grammar and the last forest. */
export const grammarLane = haltableLane(new Slot());

/** The names in the files, and the class at the cursor, which need not wait for the whole grammar. */
export const editorLane = haltableLane(new Slot());

/** This worker keeps the scored treebanks. */
export const scoreLane: Lane = new Slot();

/** This worker keeps the trees of the document in view, to compare them with each other. */
export const corpusLane: Lane = new Slot();

/** The suites, after each edit. They leave half of a larger machine to typing. */
export const testLanes: Lane[] = Array.from(
  { length: Math.max(2, Math.min(4, navigator.hardwareConcurrency >> 1)) },
  () => haltableLane(new Slot()),
);

/** Earlier versions, and the folder on disk. */
export const backupLane: Lane = new Slot();

/** What is asked about a grammar in the Test workspace, which may take seconds. */
export const inquiryLane = haltableLane(new Slot());

/** Each worker holds its own copy of the grammar, which bounds their number. */
export const BULK_WORKERS = Math.min(navigator.hardwareConcurrency || 2, 16);

const bulk = Array.from({ length: BULK_WORKERS }, () => new Slot());

/** Whole files and batches of sentences, on all cores. */
export const bulkLane: Lane = {
  run: (ask, signal) => bulk.reduce((idlest, slot) => (slot.load < idlest.load ? slot : idlest)).run(ask, signal),
};

/** The part of the bulk work that needs a grammar. */
export const parsingLane = haltableLane(bulkLane);
