import { type Command, InvalidArgumentError } from 'commander';
import { documentKindOf } from '../core/review/importing';
import { formatDiagnostic, type SourceFile, startOf } from '../core/text';
import { checkDialectName, DIALECTS, detectDialect, dialectNamed, hasDialect, PLAIN_PENN } from '../core/treebank';
import { printMessage } from './progress';

const EVERY_FILE = '';

/** What `--dialect` names, by the name of the file. */
const named = new Map<string, string>();
const noted = new Set<string>();

/** For a command that reads treebanks. */
export function withDialectOption(command: Command): Command {
  const names = DIALECTS.map(({ name }) => name).join(', ');
  const help = `how brackets are written, in every file or in one (default: as each file shows): ${names}; join several with +`;
  return command.option('--dialect <[file=]name>', help, (value) => {
    const at = value.lastIndexOf('=');
    const path = value.slice(0, Math.max(at, 0));
    const name = value.slice(at + 1);
    const fault = checkDialectName(name);
    if (fault) throw new InvalidArgumentError(`E${fault.slice(1)}.`);
    if (path !== EVERY_FILE && !process.argv.includes(path) && path !== '-')
      throw new InvalidArgumentError(`Expected one of the command's files before "=", but found "${path}".`);
    named.set(path === '-' ? '<stdin>' : path, name);
    return value;
  });
}

export const dialectNamedFor = (name: string) => named.get(name) ?? named.get(EVERY_FILE);

/** Whether the dialect of the file that starts so has yet to be found. */
export const needsSurvey = (start: SourceFile) =>
  dialectNamedFor(start.name) === undefined && documentKindOf(start) !== 'texttrees' && hasDialect(start.text);

/** Says what was found, unless it is plain Penn. Of many files in one dialect, only the first is named. */
export function noteDialect(name: string, dialect: string): string {
  if (dialect === PLAIN_PENN || noted.has(dialect)) return dialect;
  noted.add(dialect);
  const message = `read in the dialect "${dialect}" (${dialectNamed(dialect).title}); --dialect names another`;
  printMessage(formatDiagnostic({ ...startOf(name), severity: 'info', message }));
  return dialect;
}

/** For a treebank that is in memory whole. */
export function withDialect(file: SourceFile): SourceFile {
  const dialect = needsSurvey(file) ? noteDialect(file.name, detectDialect(file.text)) : dialectNamedFor(file.name);
  return { ...file, dialect };
}
