import type { ReadOptions } from '../formalisms';
import { writeResources } from '../formalisms/tag';
import { compileMetagrammar } from '../metagrammar';
import { type Diagnostic, errorAt, hasErrors, type SourceFile, startOf, warningAt, withoutTitle } from '../text';
import { isMetagrammarFile, lexiconKindOf, readLexicons } from './lexicons';

const compare = (a: string, b: string) => Number(a > b) - Number(a < b);

/** What XMG-2 makes of a metagrammar, or lexConverter of a lexicon. There is no XML after an error. */
export function compileToXml(file: SourceFile, options: ReadOptions): { xml?: string; diagnostics: Diagnostic[] } {
  if (isMetagrammarFile(file)) {
    const titles: Diagnostic[] = [];
    const compiled = compileMetagrammar(withoutTitle(file, titles), options);
    const { tuples, lemmas, morphs } = compiled;
    const diagnostics = [...titles, ...compiled.diagnostics];
    const framed = tuples.flat().find(({ frame }) => frame !== undefined);
    if (framed)
      diagnostics.push(warningAt(framed.source, 'frames are read but not interpreted, and are left out of the XML'));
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
  if (!kind)
    return { diagnostics: [errorAt(startOf(file.name), 'expected a metagrammar (.mg) or a lexicon (.lex, .mph)')] };
  const diagnostics: Diagnostic[] = [];
  const { lemmas, morphs } = readLexicons({ [kind]: [file] }, diagnostics);
  lemmas.sort((a, b) => compare(a.name, b.name) || compare(a.category, b.category));
  morphs.sort((a, b) => compare(a.form, b.form));
  return { xml: hasErrors(diagnostics) ? undefined : writeResources({ tuples: [], lemmas, morphs }), diagnostics };
}
