import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { UsageError } from './io';

/** The options that name a file to write. */
const OUTPUTS = ['output', 'more', 'exportRcg', 'junit'];

/** The input that a command writes a new version of, and so may replace: its arguments, or an option. */
const REWRITTEN: Record<string, string | undefined> = { convert: 'arguments', apply: 'arguments', revise: 'grammar' };

/** The same for every path and link to one file. Devices and pipes have none. */
function identityOf(path: string): string | undefined {
  try {
    const file = statSync(path, { bigint: true });
    return path !== '-' && file.isFile() && file.ino > 0n ? `${file.dev} ${file.ino}` : undefined;
  } catch {
    return undefined;
  }
}

export function refuseOverwriting(outputs: (string | undefined)[], inputs: string[]): void {
  for (const output of outputs) {
    const identity = output === undefined ? undefined : identityOf(output);
    if (identity && inputs.some((input) => identityOf(input) === identity))
      throw new UsageError(`espalier: ${output} is also an input, and would be lost; name another file for the output`);
  }
}

/** Stops a command whose output would replace a file that it reads. */
export function checkOutputsOf(command: Command): void {
  const pathsOf = (name: string): string[] =>
    name === 'arguments' ? command.args : [command.getOptionValue(name) ?? []].flat();
  const fileOptions = command.options.filter(({ flags }) => /<(?:file|treebank)>/.test(flags));
  const names = ['arguments', ...fileOptions.map((option) => option.attributeName())];
  const inputs = names.filter((name) => !OUTPUTS.includes(name) && name !== REWRITTEN[command.name()]);
  refuseOverwriting(OUTPUTS.flatMap(pathsOf), inputs.flatMap(pathsOf));
}
