import { Vocabulary } from '../features';
import type { ElementaryView } from '../formalisms/debugging';
import type { ReadOptions } from '../formalisms/grammar';
import type { Tuple } from '../formalisms/tag/model';
import { layOut } from '../formalisms/tag/schema';
import { viewOf } from '../formalisms/tag/views';
import { TypeLattice } from '../semantics/frames';
import { type Diagnostic, type Location, type SourceFile, warningAt } from '../text';
import { linkMetagrammar, nameTuple } from './compile';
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
  /** The entries of a lexical class, which are shown in place of trees. */
  lexical: string[];
  view(index: number): ElementaryView | undefined;
}

/** Limits that let a preview keep up with typing. */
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

/**
 * Previews the class that contains a line. Returns null if there is none, and undefined while that class or one that it
 * uses has errors.
 */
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
  const isInReachedClass = (place: Place) => reached.has(classAround(metagrammar, place)?.name ?? '');
  if (diagnostics.some((found) => found.severity === 'error' && isInReachedClass(found))) return undefined;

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
  const schemaOf = (tuple: Tuple) => ({ ...layOut(nameTuple(tuple, '')), hierarchy: tuple[0].frame && types });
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
