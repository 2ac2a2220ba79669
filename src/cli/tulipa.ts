import { type Command, Option } from 'commander';
import { UsageError } from './io';

/** TuLiPA's flags of several letters, which have one dash. */
const LONG_FLAGS = new Set(['-cyktag', '-tag2rcg', '-nofiltering', '-lcfrs', '-xg', '-th', '-no-gui', '-rrg']);

const GRAMMAR_COMMANDS = ['parse', 'rcg', 'test', 'generate', 'apply'];

/** A TuLiPA command line as one of `espalier parse`. */
export function fromTulipa(args: string[]): string[] {
  const isBare = args[0]?.startsWith('-') && args.includes('-g');
  if (!isBare && !GRAMMAR_COMMANDS.includes(args[0])) return args;
  const isFlag = (arg: string, at: number) => LONG_FLAGS.has(arg) && args[at - 1] !== '-s';
  return [...(isBare ? ['parse'] : []), ...args.map((arg, at) => (isFlag(arg, at) ? `-${arg}` : arg))];
}

/** Accepts the flags that choose among TuLiPA's parsers and windows. Here they change nothing. */
export function acceptTulipaFlags(command: Command): Command {
  const flags = ['--cyktag', '--tag2rcg', '--lcfrs', '--no-gui', '-r', '-z <depth>'];
  for (const each of flags) command.addOption(new Option(each).hideHelp());
  command.on('option:z', () =>
    console.error('espalier: warning: -z is ignored, since the conversion has no limit on depth'),
  );
  command.addOption(new Option('--rrg').hideHelp()).on('option:rrg', () => {
    throw new UsageError(
      'espalier: -rrg asks for wrapping substitution, which is not supported. Sister adjunction (mark=star) needs no flag',
    );
  });
  return command;
}
