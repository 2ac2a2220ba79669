import { errorAt, InputError, type SourceFile, withoutTitle } from '../text';
import { applyParameterFile, defaultParameters, settingsOf } from './evalb';
import type { ScoreSettings } from './settings';

/** Settings from an EVALB parameter file. With `asEvalb`, root wrappers and punctuation are also treated as there. */
export function readPrm(file: SourceFile, asEvalb = false): ScoreSettings {
  const { name, text } = withoutTitle(file);
  const parameters = defaultParameters();
  const errors = applyParameterFile(parameters, text.replace(/^[^\S\n]+/gm, '')).map(({ line, message }) =>
    errorAt(
      { file: name, line, column: 1 },
      `${message}: expected a line such as "DELETE_LABEL TOP" or "EQ_LABEL ADVP PRT"`,
    ),
  );
  if (errors.length > 0) throw new InputError(...errors);
  return { ...settingsOf(parameters), keepRoot: asEvalb, deletesByOwnTags: asEvalb };
}

export const looksLikePrm = (text: string): boolean =>
  /^\s*(?:DELETE_LABEL|LABELED|CUTOFF_LEN)\s/m.test(text.slice(0, 20_000));
