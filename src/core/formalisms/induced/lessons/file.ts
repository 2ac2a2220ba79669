import { type Diagnostic, type SourceFile, stemOf, warningAt } from '../../../text';
import { normalise, type Tree } from '../../../tree';
import { PLAIN_PENN, readTreebank, treeOf, writeTreeLines } from '../../../treebank';
import { ROOT } from '../names';

// Lessons are accepted trees that a treebank grammar takes in beside its own counts. Their file has a tree on each
// line, under a comment that names its document.

const HEADER = '# The trees that were accepted in Review. The grammar of the same name learns from them.';
const DOCUMENT = '# document: ';

export const isLessonsFile = ({ name }: Pick<SourceFile, 'name'>) => /\.lessons$/i.test(name);

export const lessonsNameOf = (grammar: string) => `${stemOf(grammar)}.lessons`;

const isLesson = (line: string) => !/^\s*(?:#|$)/.test(line);

export const lessonLinesOf = (text: string): string[] => text.split('\n').filter(isLesson);

/** The line for a tree. A grammar learns no traces and no function tags from it. */
export const writeLesson = (tree: Tree): string => writeTreeLines([normalise(tree, { root: ROOT })]).text.trimEnd();

/** The text with these lessons in place of the document's old ones. */
export function withDocumentLessons(text: string | undefined, document: string, lessons: readonly string[]): string {
  const lines = (text ?? HEADER).trimEnd().split('\n');
  const heading = DOCUMENT + document.replace(/\s+/g, ' ').trim();
  const section = lessons.length > 0 ? [heading, ...lessons] : [];
  const start = lines.indexOf(heading);
  if (start < 0) return `${[...lines, ...section].join('\n')}\n`;
  const next = lines.findIndex((line, at) => at > start && line.startsWith(DOCUMENT));
  return `${[...lines.slice(0, start), ...section, ...(next < 0 ? [] : lines.slice(next))].join('\n')}\n`;
}

/** For each session, the trees of the lines last read, since an update brings only a few new ones. */
const lastRead = new WeakMap<object, Map<string, Tree>>();

/** A line that is no tree gets a warning, and the others still count. */
export function readLessons(files: readonly SourceFile[], session: object, diagnostics: Diagnostic[]): Tree[] {
  const known = lastRead.get(session);
  const read = new Map<string, Tree>();
  const trees = files.flatMap(({ name, text }) =>
    text.split('\n').flatMap((line, at) => {
      if (!isLesson(line)) return [];
      const tree = known?.get(line) ?? treeOfLine(line);
      if (tree) read.set(line, tree);
      else diagnostics.push(warningAt({ file: name, line: at + 1, column: 1 }, NO_TREE));
      return tree ?? [];
    }),
  );
  lastRead.set(session, read);
  return trees;
}

const NO_TREE = 'expected one whole tree on this line; nothing is learned from it';

function treeOfLine(line: string): Tree | undefined {
  const hasPositions = !/\([^\s()]+ (?!\d+=)[^\s()]+\)/.test(line) && / \d+=/.test(line);
  const options = hasPositions ? { format: 'discbracket' } : { format: 'ptb', dialect: PLAIN_PENN };
  const { sentences, diagnostics } = readTreebank({ name: '', text: line }, options);
  const tree = sentences.length === 1 && diagnostics.length === 0 ? treeOf(sentences[0]) : undefined;
  return tree && normalise(tree, { root: ROOT });
}
