import type { Term } from '../../features';
import type { Location } from '../../text';

export interface CfgSymbol {
  name: string;
  isTerminal: boolean;
  /** In a feature grammar. */
  features?: Term;
  at: Location;
}

export interface Production {
  lhs: string;
  /** Those of the left-hand side, in a feature grammar. */
  features?: Term;
  rhs: CfgSymbol[];
  probability?: number;
  at: Location;
}

/** A context-free grammar as written, in any notation. Without `start`, the first rule gives the start symbol. */
export interface Cfg {
  productions: Production[];
  start?: Omit<CfgSymbol, 'isTerminal'>;
}

export function showProduction({ lhs, rhs }: Production): string {
  const symbols = rhs.map(({ name, isTerminal }) => (isTerminal ? `'${name}'` : name));
  return `${lhs} → ${symbols.join(' ') || 'ε'}`;
}
