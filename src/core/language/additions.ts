import { overviewOf, quoteName, readAdditions } from '../formalisms';
import { additionsOf } from '../grammars';
import type { Location, SourceFile } from '../text';

const MAX_EXAMPLES = 4;

/** The labels that may stand at a place in a treebank grammar's additions: the grammar's, and the file's own. */
export function labelsAt(files: readonly SourceFile[], file: SourceFile, place: Location) {
  const lines = file.text.split('\n');
  const line = lines[place.line - 1]?.slice(0, place.column - 1) ?? '';
  const fields = line.trimStart().split(/\s+/);
  const typed = fields.pop() ?? '';
  const grammar = files.find((each) => additionsOf(each, files) === file);
  const overview = grammar && overviewOf(grammar);
  // A line may begin with any word, so only a capital calls for the label of a rule.
  const isWord = fields.length === 0 && !/^(?:\p{Lu}|$)/u.test(typed);
  if (!overview || isWord || /(?<!\S)#/.test(line)) return { typed: typed.length, completions: [] };

  const isChild = fields.includes('->') || fields.includes('→');
  const isAfterCount = fields.length === 1 && /^\d+(?:\.\d+)?$/.test(fields[0]);
  const wantsTags = fields.length > 0;
  const wantsPhrases = fields.length === 0 || isChild || isAfterCount;
  const { words, rules } = readAdditions([{ ...file, text: lines.with(place.line - 1, '').join('\n') }], []);
  const addedLabels = [
    ...words.flatMap(({ tags }) => tags),
    ...rules.flatMap(({ parent, children }) => [parent, ...children]),
  ];
  const details = new Map(addedLabels.map(({ text }) => [text, 'your own']));
  const examples = overview.commonestWords(MAX_EXAMPLES);
  for (const { name, isTag, isPhrase } of overview.labels()) {
    if (isTag && wantsTags) details.set(name, examples.get(name)?.join('  ') ?? 'tag');
    else if (isPhrase && wantsPhrases) details.set(name, 'phrase');
    else details.delete(name);
  }
  const completions = [...details].map(([name, detail]) => ({
    name: quoteName(name),
    kind: 'symbol' as const,
    detail,
  }));
  return { typed: typed.length, completions };
}
