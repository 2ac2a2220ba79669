import type { SourceFile } from '../text';
import { directivesFor } from '../texttree';
import { ARCHIVE_FORMAT, type Archive, type SavedArchive } from './archive-schema';
import { upgradeSentence } from './version-1/upgrade';

/** An archive of any released format, in the present one. */
export function upgradeArchive(saved: SavedArchive, files: readonly SourceFile[]): Archive {
  if (saved.format === ARCHIVE_FORMAT) return { ...saved, format: ARCHIVE_FORMAT };
  const directives = directivesFor(files.find(({ name }) => name === saved.project.directives));
  const sentences = saved.sentences.map((sentence) => upgradeSentence(sentence, directives));
  return { ...saved, format: ARCHIVE_FORMAT, sentences };
}
