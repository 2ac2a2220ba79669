import type { Place } from './places';
import type { Relation } from './relations';

/** A pattern of Tregex (Levy and Andrew 2006). A node matches if it matches any of the alternatives. */
export interface TregexPattern {
  text: string;
  alternatives: NodePattern[];
  /** The names that must equal a whole label, with the offset at which an `@` would loosen them. */
  exactNames: { offset: number; names: string[] }[];
  usesHeads: boolean;
}

export interface NodePattern {
  description: Description;
  /** What `=name` calls the node. */
  name?: string;
  condition?: Condition;
}

export type Description =
  | { kind: 'label'; accepts(place: Place): boolean }
  /** `/…/#1%v`. Gives the values of the variables, or nothing if the label does not match. */
  | { kind: 'capture'; variables: string[]; capture(place: Place): string[] | undefined }
  /** `=a` and `~a`. */
  | { kind: 'same-node' | 'same-label'; of: string; isOfCategory: boolean };

export type Condition =
  | { kind: 'all' | 'any'; parts: Condition[] }
  | { kind: 'not' | 'optional'; part: Condition }
  | { kind: 'relation'; relation: Relation; target: NodePattern };
