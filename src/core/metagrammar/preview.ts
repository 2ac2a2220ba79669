import { Vocabulary } from '../features';
import type { ElementaryView } from '../formalisms/debugging';
import type { ReadOptions } from '../formalisms/grammar';
import type { Tuple } from '../formalisms/tag/model';
import { layOut } from '../formalisms/tag/schema';
import { viewOf } from '../formalisms/tag/views';
import { TypeLattice } from '../semantics/frames';
import { type Diagnostic, type Location, type SourceFile, warningAt } from '../text';
import { linkMetagrammar, named } from './compile';
import { compileFamily, FAMILY_LIMITS } from './family';
import { typeHierarchyOf } from './hierarchy';
import type { Metagrammar } from './metagrammar';

export interface ClassPreview {
  name: string;
  count: number;
  /** Whether there are more than were counted. */
  hasMore: boolean;
  /** Whether these are descriptions that make no whole tree yet. */
  isFragment: boolean;
  /** Why there is no whole tree. */
  problems: Diagnostic[];
  /** For a class of the lexicon, in place of trees. */
  lexical: string[];
  /** The classes above and below it, each edge from a class to one that uses it. */
  hierarchy: { classes: Map<string, Location>; edges: { from: string; to: string; isImport: boolean }[] };
  view(index: number): ElementaryView | undefined;
}

const LIMITS = { ...FAMILY_LIMITS, trees: 500, seconds: 1 };

/** The class in which a line stands. Null if it is in none, and nothing while the class or one that it uses has errors. */
export function previewClass(
  root: SourceFile,
  options: ReadOptions,
  file: string,
  line: number,
): ClassPreview | null | undefined {
  const { metagrammar, diagnostics } = linkMetagrammar(root, options);
  const classAt = (place: { file: string; line: number }) =>
    metagrammar.all('classes').findLast(({ start }) => start.file === place.file && start.line <= place.line);
  const value = metagrammar.all('values').find(({ at }) => at.file === file && at.line === line);
  const family = value ? metagrammar.definitions.get(value.name)?.classes[0] : classAt({ file, line });
  if (!family) return null;
  const reached = metagrammar.reachedFrom(family.name);
  if (diagnostics.some((found) => found.severity === 'error' && reached.has(classAt(found)?.name ?? '')))
    return undefined;

  const models = compileFamily(metagrammar, family, LIMITS);
  const lexical = [
    ...models.lemmas.map(({ name, category, family }) => `${name} (${category}) selects ${family}`),
    ...models.morphs.map(({ form, lemma, category }) => `${form} is a form of ${lemma} (${category})`),
  ];
  const isFragment = models.tuples.length === 0 && lexical.length === 0;
  const { tuples, exceeded } = isFragment ? compileFamily(metagrammar, family, LIMITS, 'fragments') : models;
  const types = typeHierarchyOf(metagrammar) ?? { types: [], constraints: [], relations: [] };
  const vocabulary = new Vocabulary(new TypeLattice(types.constraints));
  const schemaOf = (tuple: Tuple) => ({ ...layOut(named(tuple, '')), hierarchy: tuple[0].frame && types });
  return {
    name: family.name,
    count: tuples.length,
    hasMore: exceeded !== undefined,
    isFragment,
    problems: models.failures.map(({ at, message }) => warningAt(at, message)),
    lexical,
    hierarchy: hierarchyOf(metagrammar, family.name),
    view: (index) => tuples[index] && viewOf(schemaOf(tuples[index]), vocabulary),
  };
}

const MAX_CLASSES = 40;

/** The direct users of a class, and what it uses, nearest first. */
function hierarchyOf({ definitions }: Metagrammar, name: string): ClassPreview['hierarchy'] {
  const users = [...definitions]
    .filter(([, { calls }]) => calls.some((call) => call.name === name))
    .map(([user]) => user);
  const used = new Set([name]);
  for (const each of used)
    for (const call of definitions.get(each)?.calls ?? []) if (used.size < MAX_CLASSES) used.add(call.name);
  const shown = new Set([...used, ...users.slice(0, MAX_CLASSES)]);
  const classes: ClassPreview['hierarchy']['classes'] = new Map();
  const edges = [...shown].flatMap((to) => {
    const { classes: [first] = [], calls = [] } = definitions.get(to) ?? {};
    if (first) classes.set(to, first.at);
    const callees = [...new Set(calls.map((call) => call.name))].filter((from) =>
      used.has(to) ? used.has(from) : from === name,
    );
    return callees.map((from) => ({ from, to, isImport: first.imports.some((each) => each.name === from) }));
  });
  return { classes, edges };
}
