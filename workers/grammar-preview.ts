import type { Grammar } from '../src/core/formalisms';
import { previewMeaningTree, previewReductions, previewRootMeaning } from '../src/core/grammars/lambda-preview';
import { previewMeaning } from '../src/core/grammars/meaning-preview';
import * as preview from '../src/core/grammars/preview';
import { effectOfEdit, previewRivals } from '../src/core/review/rival-parses';
import { compiledGrammar } from './grammars';

/** Stepping through parses, changing the tab and editing directives all use the same forest again. */
let last: { key: string; current: preview.CurrentParse } | undefined;

function currentParse(grammar: Grammar, request: preview.SentenceRequest): preview.CurrentParse {
  const key = JSON.stringify([request.sentence, preview.parseOptionsOf(request)]);
  if (last?.current.grammar !== grammar || last.key !== key) {
    // The old forest may be collected while the new one grows.
    last = undefined;
    last = { key, current: preview.parseSentence(grammar, request) };
  }
  return last.current;
}

/** The entry point gives nothing if the grammar has errors. */
function withGrammar<Request extends preview.SentenceRequest, Args extends unknown[], T>(
  answer: (grammar: Grammar, request: Request, ...args: Args) => T,
) {
  return (request: Request, ...args: Args): T | undefined => {
    const { grammar } = compiledGrammar(request.grammar);
    return grammar && answer(grammar, request, ...args);
  };
}

function withParse<Args extends unknown[], T>(
  answer: (current: preview.CurrentParse, request: preview.PreviewRequest, ...args: Args) => T,
) {
  return withGrammar((grammar, request: preview.PreviewRequest, ...args: Args) =>
    answer(currentParse(grammar, request), request, ...args),
  );
}

export const grammarPreview = {
  previewParse: withParse(preview.previewParse),
  previewSteps: withParse(preview.previewSteps),
  previewDependencies: withParse(preview.previewDependencies),
  previewMeaning: withParse(previewMeaning),
  previewRootMeaning: withParse(previewRootMeaning),
  previewMeaningTree: withParse(previewMeaningTree),
  previewReductions: withParse(previewReductions),
  previewBranches: withParse(preview.previewBranches),
  previewRivals: withParse(previewRivals),
  effectOfEdit,
  previewSelections: withParse((current, _, position: number, chosen?: number) =>
    preview.previewSelections(current, position, chosen),
  ),
  previewLog: withGrammar(preview.previewLog),
  pivotText: withGrammar(preview.pivotText),
};
