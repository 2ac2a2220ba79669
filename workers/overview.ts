import { overviewOf } from '../src/core/formalisms';
import type { SourceFile } from '../src/core/text';

/** Each of these calls gives nothing while the treebank grammar has errors. */
export const overview = {
  labelsAndRules(grammar: SourceFile) {
    const read = overviewOf(grammar);
    return read && { labels: read.labels(), rules: read.rules() };
  },
  subcategoriesOf: (grammar: SourceFile, label: string) => overviewOf(grammar)?.subcategories(label),
  wordsBeginning: (grammar: SourceFile, start: string, additions: SourceFile[], limit: number) =>
    overviewOf(grammar)?.words(start, additions, limit),
};
