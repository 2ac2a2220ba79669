import type { ReadOptions } from '../formalisms';
import { writeHierarchy, writeResources } from '../formalisms/tag';
import { compileHierarchy, compileMetagrammar } from '../metagrammar';
import { type Diagnostic, errorAt, hasErrors, type SourceFile, startOf, warningAt, withoutTitle } from '../text';
import { isMetagrammarFile, lexiconKindOf, readLexicons } from './lexicons';

const compare = (a: string, b: string) => Number(a > b) - Number(a < b);

/** What XMG-2 makes of a metagrammar, or lexConverter of a lexicon. There is no XML after an error. */
export function compileToXml(file: SourceFile, options: ReadOptions): { xml?: string; diagnostics: Diagnostic[] } {
  if (isMetagrammarFile(file)) {
    if (lexiconKindOf(file, options.others) === 'hierarchies') return compileHierarchyToXml(file, options);
    const titles: Diagnostic[] = [];
    const compiled = compileMetagrammar(withoutTitle(file, titles), options);
    const { tuples, lemmas, morphs } = compiled;
    const diagnostics = [...titles, ...compiled.diagnostics];
    if (tuples.length > 0 && lemmas.length + morphs.length > 0) {
      diagnostics.push(
        warningAt(
          [...lemmas, ...morphs][0].source,
          'grammar XML holds trees alone; give the lexicon a file of its own',
        ),
      );
    }
    return { xml: hasErrors(diagnostics) ? undefined : writeResources(compiled), diagnostics };
  }
  const kind = lexiconKindOf(file);
  if (kind !== 'lemmas' && kind !== 'morphs')
    return { diagnostics: [errorAt(startOf(file.name), 'expected a metagrammar (.mg) or a lexicon (.lex, .mph)')] };
  const diagnostics: Diagnostic[] = [];
  const { lemmas, morphs } = readLexicons({ [kind]: [file] }, diagnostics);
  lemmas.sort((a, b) => compare(a.name, b.name) || compare(a.category, b.category));
  morphs.sort((a, b) => compare(a.form, b.form));
  return { xml: hasErrors(diagnostics) ? undefined : writeResources({ tuples: [], lemmas, morphs }), diagnostics };
}

/** What XMG-2's `--more` makes of a metagrammar's frame declarations. */
export function compileHierarchyToXml(
  file: SourceFile,
  options: ReadOptions,
): { xml?: string; diagnostics: Diagnostic[] } {
  const { hierarchy, diagnostics } = compileHierarchy(withoutTitle(file), options);
  if (!hierarchy && !hasErrors(diagnostics))
    diagnostics.push(errorAt(startOf(file.name), 'expected frame-types, of which to write a type hierarchy'));
  return {
    xml: hierarchy && !hasErrors(diagnostics) ? writeHierarchy(hierarchy, diagnostics) : undefined,
    diagnostics,
  };
}
