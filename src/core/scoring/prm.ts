import { errorAt, InputError, type SourceFile, withoutTitle } from '../text';
import { applyParameterFile, defaultParameters, settingsOf } from './evalb';
import type { ScoreSettings } from './settings';

/** The lines that only disco-dop has. Those that ask it for further measures change nothing here. */
const DISCO_DOP_LINE =
  /^(?:DELETE_WORD[ \t]+(\S+)|(?:DISC_ONLY|DELETE_ROOT_PRETERMS)[ \t]+0|(?:LA|TED|DEP)[ \t]+[01])[ \t]*$/gm;

function explain(message: string): string {
  if (message.includes('(DISC_ONLY'))
    return 'expected "DISC_ONLY 0": the discontinuous figures always stand beside the others';
  return `${message}: expected a line such as "DELETE_LABEL TOP" or "EQ_LABEL ADVP PRT"`;
}

/**
 * Settings from a parameter file of EVALB or disco-dop. With `asEvalb`, a file of EVALB's has root wrappers and
 * punctuation treated as there too.
 */
export function readPrm(file: SourceFile, asEvalb = false): ScoreSettings {
  const { name, text: indented } = withoutTitle(file);
  const text = indented.replace(/^[^\S\n]+/gm, '');
  const own = [...text.matchAll(DISCO_DOP_LINE)];
  const parameters = defaultParameters();
  const errors = applyParameterFile(parameters, text.replace(DISCO_DOP_LINE, '')).map(({ line, message }) =>
    errorAt({ file: name, line, column: 1 }, explain(message)),
  );
  if (errors.length > 0) throw new InputError(...errors);
  const isAsEvalb = asEvalb && own.length === 0;
  const words = [...new Set(own.flatMap(([, word]) => word ?? []))];
  const settings = { ...settingsOf(parameters), keepRoot: isAsEvalb, deletesByOwnTags: isAsEvalb };
  return words.length > 0 ? { ...settings, deletedWords: words } : settings;
}

export const looksLikePrm = (text: string): boolean =>
  /^\s*(?:DELETE_LABEL|LABELED|CUTOFF_LEN)\s/m.test(text.slice(0, 20_000));
