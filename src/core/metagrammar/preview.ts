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
import { Metagrammar } from './metagrammar';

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
  view(index: number): ElementaryView | undefined;
}

/** For an answer between two keystrokes. */
const QUICK_LIMITS = { ...FAMILY_LIMITS, trees: 500, seconds: 1 };

type Place = Pick<Location, 'file' | 'line'>;

const classAround = (metagrammar: Metagrammar, { file, line }: Place) =>
  metagrammar.all('classes').findLast(({ start }) => start.file === file && start.line <= line);

/** The class that a value line names, or else the one in which the line stands. */
function classNamedAt(metagrammar: Metagrammar, place: Place) {
  const value = metagrammar.all('values').find(({ at }) => at.file === place.file && at.line === place.line);
  return value ? metagrammar.definitions.get(value.name)?.classes[0] : classAround(metagrammar, place);
}

export const classNameAt = (root: SourceFile, { others }: ReadOptions, place: Place): string | undefined =>
  classNamedAt(new Metagrammar(root, others), place)?.name;

/** The class in which a line stands. Null if it is in none, and nothing while the class or one that it uses has errors. */
export function previewClass(
  root: SourceFile,
  options: ReadOptions,
  file: string,
  line: number,
  isThorough = false,
): ClassPreview | null | undefined {
  const { metagrammar, diagnostics } = linkMetagrammar(root, options);
  const family = classNamedAt(metagrammar, { file, line });
  if (!family) return null;
  const reached = metagrammar.reachedFrom(family.name);
  if (
    diagnostics.some((found) => found.severity === 'error' && reached.has(classAround(metagrammar, found)?.name ?? ''))
  )
    return undefined;

  const limits = isThorough ? FAMILY_LIMITS : QUICK_LIMITS;
  const models = compileFamily(metagrammar, family, limits);
  const lexical = [
    ...models.lemmas.map(({ name, category, family }) => `${name} (${category}) selects ${family}`),
    ...models.morphs.map(({ form, lemma, category }) => `${form} is a form of ${lemma} (${category})`),
  ];
  const isFragment = models.tuples.length === 0 && lexical.length === 0;
  const { tuples, exceeded } = isFragment ? compileFamily(metagrammar, family, limits, 'fragments') : models;
  const types = typeHierarchyOf(metagrammar) ?? { types: [], constraints: [], relations: [] };
  const vocabulary = new Vocabulary(new TypeLattice(types.constraints));
  const schemaOf = (tuple: Tuple) => ({ ...layOut(named(tuple, '')), hierarchy: tuple[0].frame && types });
  return {
    name: family.name,
    count: tuples.length,
    hasMore: (exceeded ?? models.exceeded) !== undefined,
    isFragment,
    problems: models.failures.map(({ at, message }) => warningAt(at, message)),
    lexical,
    view: (index) => tuples[index] && viewOf(schemaOf(tuples[index]), vocabulary),
  };
}
