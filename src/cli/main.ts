import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { LimitError } from '../core/rcg/budget';
import { InputError } from '../core/text';
import { report, UsageError } from './io';
import { checkOutputsOf } from './overwriting';
import { printMessage } from './progress';
import { fromTulipa } from './tulipa';

/** A file in `commands/` adds its command to the program. */
type CommandModule = { register(program: Command): void };

// Only the command that is named gets loaded, which keeps start-up short.
const COMMANDS: Record<string, () => Promise<CommandModule>> = {
  parse: () => import('./commands/parse'),
  compile: () => import('./commands/compile'),
  rcg: () => import('./commands/rcg'),
  induce: () => import('./commands/induce'),
  texttree: () => import('./commands/texttree'),
  convert: () => import('./commands/convert'),
  apply: () => import('./commands/apply'),
  export: () => import('./commands/export'),
  search: () => import('./commands/search'),
  brackets: () => import('./commands/brackets'),
  evalb: () => import('./commands/evalb'),
  udeval: () => import('./commands/udeval'),
  score: () => import('./commands/score'),
  combine: () => import('./commands/combine'),
  test: () => import('./commands/test'),
  generate: () => import('./commands/generate'),
  revise: () => import('./commands/revise'),
};

function loadersFor(first: string): (() => Promise<CommandModule>)[] {
  if (first === '--version' || first === '-V') return [];
  if (Object.hasOwn(COMMANDS, first)) return [COMMANDS[first]];
  return [...Object.values(COMMANDS), () => import('./commands/serve')];
}

async function main(args: string[]): Promise<void> {
  const program = new Command('espalier')
    .description('A grammar and parse-review IDE. With no command, serves the app.')
    .version(version)
    .enablePositionalOptions()
    .hook('preAction', (_, command) => checkOutputsOf(command))
    .exitOverride();
  for (const load of loadersFor(args[0])) (await load()).register(program);
  await program.parseAsync(args, { from: 'user' });
}

// A reader such as `head` may close a pipe early. That is no fault, and must not hide one: see `print`.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  printMessage(`espalier: cannot write the output: ${error.message}`);
  process.exit(2);
});
process.stderr.on('error', () => {});

main(fromTulipa(process.argv.slice(2))).catch((error: unknown) => {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  if (error instanceof InputError) report(error.diagnostics);
  else if (error instanceof UsageError) printMessage(error.message);
  else if (error instanceof LimitError) printMessage(`espalier: stopped, since ${error.message}`);
  else if (!(error instanceof CommanderError)) {
    printMessage(`espalier: internal error: ${process.env.ESPALIER_DEBUG ? (error as Error).stack : error}`);
  }
});
