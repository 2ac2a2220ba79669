import { type ClassPreview, classGraphOf, classNameAt, compileHierarchy, previewClass } from '../metagrammar';
import type { Location } from '../text';
import { type Gallery, galleryOf } from './gallery';
import { includedBy, lexiconFilesIn } from './lexicons';
import { type GrammarSource, readOptionsOf } from './sources';

// What the editor shows of the class at the cursor. None of it waits for the grammar to be compiled.

type Place = Pick<Location, 'file' | 'line'>;

export type ClassView = Omit<ClassPreview, 'view'> & Gallery;

/** The grammar or the lexicon that a file is a part of. */
function wholeOf(source: GrammarSource, file: string) {
  const options = readOptionsOf(source);
  const root = [source.file, ...lexiconFilesIn(options)].find((each) =>
    [each, ...includedBy([each], options.others)].some(({ name }) => name === file),
  );
  return { root: root ?? source.file, options };
}

export function nameOfClassAt(source: GrammarSource, place: Place): string | null {
  const { root, options } = wholeOf(source, place.file);
  return classNameAt(root, options, place) ?? null;
}

/** Previews a class. Unless `isThorough`, it soon stops counting the trees of a large class. */
export function classAt(
  source: GrammarSource,
  { file, line }: Place,
  isThorough = false,
): ClassView | null | undefined {
  const { root, options } = wholeOf(source, file);
  const preview = previewClass(root, options, file, line, isThorough);
  if (!preview) return preview;
  const { view, ...summary } = preview;
  return { ...summary, ...galleryOf(preview.name, preview.count, view) };
}

/** The frame types that hold in a file of a metagrammar, or null if it has none. */
export function frameTypesAround(source: GrammarSource, file: string) {
  const { root, options } = wholeOf(source, file);
  return compileHierarchy(root, options).hierarchy ?? null;
}

export function classesAround(source: GrammarSource, file: string) {
  const { root, options } = wholeOf(source, file);
  return classGraphOf(root, options);
}
