import { groupBy } from '../../../collections';
import type { Term } from '../../../features';
import { type Location, warningAt } from '../../../text';
import type { Lemma, Morph, Resources } from '../model';
import type { Findings } from './findings';

/** The same for equal terms, in whatever order their features and atoms were written. */
function keyOf({ name, atoms, features }: Term): string {
  if (atoms) return atoms.toSorted().join('|');
  if (!features) return `?${name ?? ''}`;
  return `[${features.map(([feature, value]) => `${feature}=${keyOf(value)}`).sort()}]`;
}

const morphKey = ({ form, lemma, category, features }: Morph) => [form, lemma, category, keyOf(features)].join('\n');

const lemmaKey = ({ name, category, family, filter, equations, coanchors, semantics }: Lemma) =>
  [
    name,
    category,
    family,
    keyOf(filter),
    equations.map(({ node, side, features }) => `${node} ${side} ${keyOf(features)}`).sort(),
    coanchors.map(({ node, word }) => `${node} ${word}`).sort(),
    semantics.map((each) => each.name + keyOf(each.args)),
  ].join('\n');

/** An entry that stands twice doubles the parses of every sentence with its word. */
export function checkRepeats({ morphs, lemmas }: Resources, findings: Findings): void {
  const check = <T extends { source: Location }>(
    entries: T[],
    keyOfEntry: (entry: T) => string,
    wordOf: (entry: T) => string,
  ) => {
    const firsts = new Map<string, Location>();
    const byWord = groupBy(entries, wordOf);
    for (const entry of entries) {
      if (byWord.get(wordOf(entry))?.length === 1) continue;
      const { source } = entry;
      const key = keyOfEntry(entry);
      const first = firsts.get(key);
      if (!first) {
        firsts.set(key, source);
        continue;
      }
      const isElsewhere = first.file !== source.file;
      const earlier = isElsewhere ? `${first.file}:${first.line}` : `line ${first.line}`;
      const message = `line ${source.line} repeats ${earlier}, so each parse with "${wordOf(entry)}" is counted twice`;
      // A lexicon that was given twice is one mistake, and so is a block of lines that was pasted twice.
      const cause = isElsewhere
        ? `repeat ${first.file} ${source.file}`
        : `repeat ${source.file} ${source.line - first.line}`;
      findings.add(cause, source, () => ({ ...warningAt(source, message), fix: findings.removal(source) }));
    }
  };
  check(morphs, morphKey, ({ form }) => form);
  check(lemmas, lemmaKey, ({ name }) => name);
}
