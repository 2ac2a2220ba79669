import type { Term } from '../../features';
import type { Location, SourceFile } from '../../text';
import type { Span } from '../../tree';

export interface RuleSymbol {
  name: string;
  isTerminal: boolean;
  /** In a feature grammar: its features and slash, as they are written. */
  suffix?: string;
}

/** A rule, wherever it comes from. `suffix` is that of its left-hand side. */
export interface CfgRule {
  lhs: string;
  suffix?: string;
  rhs: readonly RuleSymbol[];
  probability?: number;
}

export interface CfgSymbol extends RuleSymbol {
  features?: Term;
  /** Where it stands or, if rules share this object, where it stands first. */
  at: Location;
}

/** A rule of a file. */
export interface Production extends CfgRule {
  /** The features of the left-hand side, in a feature grammar. */
  features?: Term;
  rhs: CfgSymbol[];
  at: Location;
  /** The characters of the statement that it is an alternative of. */
  statement?: Span;
}

/** What it takes to write a context-free grammar again, with changes. */
export interface WrittenCfg {
  file: SourceFile;
  notation: string;
  start: string;
  productions: Production[];
}

/** A context-free grammar as written, in any notation. Without `start`, the first rule gives the start symbol. */
export interface Cfg {
  productions: Production[];
  start?: Omit<CfgSymbol, 'isTerminal'>;
}

export function showProduction({ lhs, rhs }: Production): string {
  let symbols = '';
  for (const { name, isTerminal } of rhs) symbols += isTerminal ? ` '${name}'` : ` ${name}`;
  return `${lhs} →${symbols || ' ε'}`;
}
