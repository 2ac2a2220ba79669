import type { Feature, Term } from '../../../features';
import { element, type Xml } from '../../../text';
import type { Formula } from '../model';

/** A shared structure or disjunction is written out once for each `written`, and is an empty element after that. */
export function termXml({ name, atoms, features }: Term, written = new Set<string>()): Xml {
  if (!atoms && !features) return element('sym', { varname: name ?? `@_${written.add(`_${written.size}`).size}` });
  if (atoms?.length === 1 && name === undefined) return element('sym', { value: atoms[0] });
  const isRepeat = name !== undefined && written.has(name);
  if (name !== undefined) written.add(name);
  if (atoms) return element('vAlt', { coref: name }, isRepeat ? [] : atoms.map((value) => element('sym', { value })));
  return element('fs', { coref: name }, isRepeat ? [] : featuresXml(features, written));
}

export const featuresXml = (features: readonly Feature[] = [], written = new Set<string>()): Xml[] =>
  features.map(([name, value]) => element('f', { name }, [termXml(value, written)]));

export function formulaXml(formula: Formula, write: (term: Term, isPredicate?: boolean) => Xml): Xml {
  if (formula.kind === 'dominance')
    return element('semdominance', { op: 'ge' }, [write(formula.above), write(formula.below)]);
  return element('literal', { negated: 'no' }, [
    ...(formula.label ? [element('label', {}, [write(formula.label)])] : []),
    element('predicate', {}, [write(formula.predicate, true)]),
    ...formula.args.map((arg) => element('arg', {}, [write(arg)])),
  ]);
}
