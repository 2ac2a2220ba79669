import type { Diagnostic, SourceFile } from '../../../text';
import type { Lexicon } from '../lexicon';
import { headOf } from '../schema';
import { checkDeclared } from './declared';
import { Findings } from './findings';
import { checkForms } from './forms';
import { checkLemmas } from './lemmas';
import { checkRepeats } from './repeats';
import { checkTrees } from './trees';

/** What is legal, and can hardly have been meant. `files` are the lexicons, in which a warning finds its place. */
export function findLikelyMistakes(lexicon: Lexicon, files: readonly SourceFile[]): Diagnostic[] {
  const { resources, schemas, isLexicalised } = lexicon;
  const { lemmas, morphs } = resources;
  const findings = new Findings(files);
  checkTrees(lexicon, findings);
  checkDeclared(resources, findings);
  if (!isLexicalised) {
    const first = lemmas[0] ?? morphs[0];
    if (first) findings.warn(first.source, 'this lexicon is ignored, since no tree has a node that is marked anchor');
  } else if (lemmas.length === 0 || morphs.length === 0) {
    const missing = [lemmas.length === 0 && 'lemmas (-l, .lex)', morphs.length === 0 && 'word forms (-m, .mph)'];
    const message = `these trees have anchors, and need a lexicon of ${missing.filter(Boolean).join(' and of ')}`;
    findings.warn(headOf(schemas[0]).source, message);
  } else {
    checkRepeats(resources, findings);
    checkLemmas(lexicon, findings);
    checkForms(lexicon, findings);
  }
  return findings.list();
}
