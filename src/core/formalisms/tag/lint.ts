import { showTerm, type Term } from '../../features';
import { type Diagnostic, didYouMean, type Location, warningAt } from '../../text';
import type { Resources } from './model';
import { categoryTermOf, type Schema } from './schema';

// What is legal, and can hardly have been meant.

/** The lexicon's features and values that the metagrammar does not declare, each where it first stands. */
export function undeclaredFeatures({ declared, lemmas, morphs }: Resources): Diagnostic[] {
  if (!declared) return [];
  const found = new Map<string, Diagnostic>();
  const check = ({ features = [] }: Term, source: Location) => {
    const warn = (key: string, message: () => string) => found.has(key) || found.set(key, warningAt(source, message()));
    for (const [name, value] of features) {
      const members = declared.get(name);
      if (!declared.has(name)) {
        warn(name, () => `the metagrammar declares no feature ${name}${didYouMean(name, declared.keys())}`);
        continue;
      }
      for (const atom of members ? (value.atoms ?? []).filter((each) => !members.includes(each)) : []) {
        const hint = () => didYouMean(atom, members ?? []) || ` (there are: ${members?.join(', ')})`;
        warn(`${name} ${atom}`, () => `the metagrammar declares no value ${atom} for ${name}${hint()}`);
      }
      check(value, source);
    }
  };
  for (const { features, source } of morphs) check(features, source);
  for (const { features, source } of lemmas.flatMap(({ equations }) => equations)) check(features, source);
  return [...found.values()];
}

/** One class may give its foot to many trees, and is named once. */
export function mismatchedFeet(schemas: readonly Schema[]): Diagnostic[] {
  const found = new Map<string, Diagnostic>();
  for (const { trees, sites } of schemas) {
    for (const { entry, root, foot } of trees) {
      if (foot === undefined) continue;
      const [above, below] = [root, foot].map((site) => categoryTermOf(sites[site].node));
      if (!above?.atoms || !below?.atoms || above.atoms.some((atom) => below.atoms?.includes(atom))) continue;
      const { source } = sites[foot].node;
      const problem = `its root is ${showTerm(above)} and its foot is ${showTerm(below)}`;
      const message = `${entry.name} cannot adjoin: ${problem}. Give both one category, or mark the foot subst`;
      found.set(`${source.file} ${source.line} ${source.column}`, warningAt(source, message));
    }
  }
  return [...found.values()];
}
