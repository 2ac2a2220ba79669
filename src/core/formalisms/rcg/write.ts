import { type ArgumentSymbol, type Call, type Clause, isVariable, type Rcg } from '../../rcg';

export const escapeName = (name: string) => name.replace(/[\s()\\]|^[#%{]/g, '\\$&');

export const escapeTerminal = (word: string) => word.replace(/[\]\\]|^_|^e(?=ps$)/g, '\\$&');

/** RCG text as TuLiPA reads it. Probabilities and backslash escapes are ours, and appear only where needed. */
export function writeRcg(rcg: Rcg): string {
  const clauses = rcg.clauses.map((clause) => {
    const comment = clause.comment === undefined ? '' : `% ${clause.comment}\n`;
    return comment + writeClause(rcg, clause) + (rcg.weighted ? ` {${clause.probability}}` : '');
  });
  return `#start ${escapeName(rcg.predicates[rcg.start])}\n${rcg.treebank ? '#treebank\n' : ''}${clauses.join('\n')}\n`;
}

export function writeClause(rcg: Rcg, { lhs, rhs, variableNames }: Clause): string {
  const writeSymbol = (symbol: ArgumentSymbol) =>
    isVariable(symbol)
      ? `[_${variableNames?.[~symbol] ?? `X${~symbol + 1}`}]`
      : `[${escapeTerminal(rcg.terminals[symbol])}]`;
  const writeCall = ({ predicate, args }: Call) =>
    `${escapeName(rcg.predicates[predicate])}(${args.map((argument) => argument.map(writeSymbol).join('') || '[eps]')})`;
  return [writeCall(lhs), '-->', ...rhs.map(writeCall)].join(' ');
}
