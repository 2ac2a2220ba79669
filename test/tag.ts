export const analysesOf = (parse, options = undefined) =>
  Array.from({ length: Number(parse.count()) }, (_, rank) => parse.analysis(rank, options));

/**
 * A multiset of formulas, whatever its variables are called: each variable is named, round by round, after the places
 * in which it stands (colour refinement).
 */
export function canonicalSemantics(formulas) {
  const variables = [...new Set(formulas.join(' ').match(/\?\d+/g))];
  let names = new Map(variables.map((variable) => [variable, '']));
  const written = (formula, marked = undefined) =>
    formula.replace(/\?\d+/g, (variable) => (variable === marked ? '!' : `?${names.get(variable)}`));
  for (let round = 0; round < variables.length; round++) {
    const places = variables.map((variable) =>
      formulas
        .map((formula) => written(formula, variable))
        .filter((text) => text.includes('!'))
        .sort()
        .join(' '),
    );
    const sorted = places.toSorted();
    names = new Map(variables.map((variable, i) => [variable, String(sorted.indexOf(places[i]))]));
  }
  return `${variables.length} ${formulas
    .map((formula) => written(formula))
    .sort()
    .join(' ')}`;
}
