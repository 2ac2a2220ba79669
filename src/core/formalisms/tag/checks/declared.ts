import type { Term } from '../../../features';
import type { Location } from '../../../text';
import type { Resources } from '../model';
import type { Findings } from './findings';

/** The lexicon's features and values that the metagrammar does not declare. */
export function checkDeclared({ declared, lemmas, morphs }: Resources, findings: Findings): void {
  if (!declared) return;
  const check = ({ features = [] }: Term, source: Location) => {
    for (const [name, value] of features) {
      if (!declared.has(name)) {
        const message = `the metagrammar declares no feature ${name}`;
        findings.misspelt(`undeclared ${name}`, source, message, { name, known: declared.keys() });
        continue;
      }
      const known = declared.get(name);
      for (const atom of value.atoms ?? []) {
        if (!known || known.includes(atom)) continue;
        const message = `the metagrammar declares no value ${atom} for ${name}`;
        const otherwise = ` (there are: ${known.join(', ')})`;
        findings.misspelt(`undeclared ${name} ${atom}`, source, message, { name: atom, known, otherwise });
      }
      check(value, source);
    }
  };
  for (const { features, source } of morphs) check(features, source);
  for (const { features, source } of lemmas.flatMap(({ equations }) => equations)) check(features, source);
}
