import type { Location } from '../../text';

export interface CfgSymbol {
  name: string;
  isTerminal: boolean;
  at: Location;
}

export interface Production {
  lhs: string;
  rhs: CfgSymbol[];
  probability?: number;
  at: Location;
}

/** A context-free grammar as written, in any notation. Without `start`, the first rule gives the start symbol. */
export interface Cfg {
  productions: Production[];
  start?: { name: string; at: Location };
}

export function showProduction({ lhs, rhs }: Production): string {
  const symbols = rhs.map(({ name, isTerminal }) => (isTerminal ? `'${name}'` : name));
  return `${lhs} → ${symbols.join(' ') || 'ε'}`;
}
