import type { Feature, Term } from '../../../features';
import type { FrameDescription } from '../../../semantics/frames';
import { element, type Xml } from '../../../text';
import type { Formula } from '../model';

/** A shared structure or disjunction is written out once for each `written`, and is an empty element after that. */
export function termXml({ name, atoms, features, types, typeVariable }: Term, written = new Set<string>()): Xml {
  if (!atoms && !features) return element('sym', { varname: name ?? `@_${written.add(`_${written.size}`).size}` });
  if (atoms?.length === 1 && name === undefined) return element('sym', { value: atoms[0] });
  const isRepeat = name !== undefined && written.has(name);
  if (name !== undefined) written.add(name);
  if (atoms) return element('vAlt', { coref: name }, isRepeat ? [] : atoms.map((value) => element('sym', { value })));
  const ctype = types ? [ctypeXml(types, typeVariable)] : [];
  return element('fs', { coref: name }, isRepeat ? [] : [...ctype, ...featuresXml(features, written)]);
}

export const ctypeXml = (types: readonly string[], coref?: string): Xml =>
  element(
    'ctype',
    { coref },
    types.map((val) => element('type', { val })),
  );

/** The frames, then the relations. A relation only names its arguments, so one that is a frame is written before it. */
export function framesXml({ frames, relations }: FrameDescription, written = new Set<string>()): Xml {
  const content = frames.map((frame) => termXml(frame, written));
  for (const arg of relations.flatMap(({ args }) => args))
    if (arg.features && arg.name !== undefined && !written.has(arg.name)) content.push(termXml(arg, written));
  const named = (arg: Term) => termXml(arg.features && arg.name !== undefined ? { name: arg.name } : arg, written);
  for (const { name, args } of relations) content.push(element('relation', { name }, args.map(named)));
  return element('frame', {}, content);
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
