import type { Dependency } from '../formalisms';
import type { Diagnostic, Location } from '../text';
import type { Tree } from '../tree';

/** A sentence. A failed parse or a broken tree keeps its place, without a tree. */
export interface TreebankEntry {
  tree?: Tree;
  location: Location;
  /** The text of a tree that could not be read. */
  brokenText?: string;
  dependencies?: Dependency[];
  /** As in a TextTree file. */
  metadata?: Record<string, string>;
  comments?: string[];
  closingComments?: string[];
}

export interface Treebank {
  entries: TreebankEntry[];
  diagnostics: Diagnostic[];
}
