import type { Location } from '../text';

export type SymbolKind =
  | 'class'
  | 'type'
  | 'feature'
  | 'constant'
  | 'variable'
  | 'mutex'
  | 'lemma'
  | 'form'
  | 'symbol'
  | 'word'
  | 'file'
  | 'frame type'
  | 'attribute';

/** One place at which a name is written. Those of one kind, scope and name are the same symbol. */
export interface Occurrence {
  kind: SymbolKind;
  name: string;
  /** Empty for a name that holds throughout the project. */
  scope: string;
  at: Location;
  isDefinition?: boolean;
  /** In a definition, the type that a constant belongs to, or that a feature has. */
  type?: string;
  /** In a definition, the lines on which its name may be used, if not on all. */
  within?: { file: string; from: number; to: number };
  /** In the definition of a frame type, the constraints that name it, which say more than its line does. */
  constraints?: string[];
}
