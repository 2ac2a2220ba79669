import type { Command } from 'commander';
import {
  applyParameterFile,
  defaultParameters,
  findPitfalls,
  leadingInteger,
  runEvalb,
} from '../../core/scoring/evalb';
import { unpack } from '../../core/text';
import { nameOf, readBytes, report, UsageError } from '../io';

/** EVALB's own usage message, with its padding. */
const USAGE = [
  ' evalb [-dDh][-c n][-e n][-p param_file] gold-file test-file  ',
  '',
  '    Evaluate bracketing in test-file against gold-file.',
  '    Return recall, precision, F-Measure, tag accuracy.'.padEnd(68),
  '',
  '  <option>',
  '    -d             debug mode',
  '    -D             debug mode plus bracketing info',
  '    -c n           cut-off length forstatistics (def.=40)',
  '    -e n           number of error to kill (default=10)',
  '    -p param_file  parameter file',
  '    -h    help',
]
  .map((line) => `${line.padEnd(57)}\n`)
  .join('');

const VALUE_NAMES: Record<string, string> = {
  c: 'cut-off length for statistices',
  e: 'number of error to kill',
  p: 'parameter file',
};

export function register(program: Command): void {
  program
    .command('evalb')
    .description('a drop-in for EVALB: the same flags, output and exit status')
    .argument('[arguments...]', '[-dDh] [-c N] [-e N] [-p PRM] GOLD TEST')
    .helpOption(false)
    .allowUnknownOption()
    .passThroughOptions()
    .action(async (args: string[]) => {
      process.exitCode = await evalb([...args]);
    });
}

/** Flags take effect in their order, so `-e` after `-p` overrides the file, and `-e` before it does not. */
async function evalb(args: string[]): Promise<number> {
  const parameters = defaultParameters();
  const paths: string[] = [];
  for (let argument = args.shift(); argument !== undefined; argument = args.shift()) {
    const flag = argument[0] === '-' ? argument[1] : undefined;
    if (flag === undefined) paths.push(argument);
    else if (flag === 'd' || flag === 'D') parameters.debug = flag === 'd' ? 1 : 2;
    else if (flag in VALUE_NAMES) {
      const given = argument.slice(2) || args.shift();
      if (given === undefined) console.error(`Missing argument: ${VALUE_NAMES[flag]}`);
      const value = given ?? '';
      if (flag !== 'p') parameters[flag === 'c' ? 'cutoff' : 'maxErrors'] = leadingInteger(value);
      else {
        const bytes = await open('parameter', value);
        if (!bytes) return 1;
        for (const { message } of applyParameterFile(parameters, Buffer.from(bytes).toString('latin1'))) {
          process.stderr.write(`${message}\n`, 'latin1');
        }
      }
    } else {
      process.stderr.write(USAGE);
      return flag === 'h' ? 1 : 0;
    }
  }
  const gold = await open('gold', paths[0]);
  const test = gold && (await open('test', paths[1]));
  if (!gold || !test) return 1;
  const stdout = bufferedWriter(process.stdout);
  const stderr = bufferedWriter(process.stderr);
  let wordsDiffer = false;
  const complain = (text: string) => {
    wordsDiffer ||= text.includes('Words unmatch');
    stderr.write(text);
  };
  const status = runEvalb(gold, test, parameters, { stdout: stdout.write, stderr: complain });
  stderr.flush();
  stdout.flush();
  report(
    findPitfalls(
      [gold, test].map((bytes, at) => ({ name: nameOf(paths[at]), bytes })),
      wordsDiffer,
    ),
  );
  return status;
}

async function open(role: string, path: string | undefined): Promise<Uint8Array | undefined> {
  try {
    if (path !== undefined) return unpack(await readBytes(path), path);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
  }
  console.error(`Can't open ${role} file (${path ?? '(null)'})`);
  return undefined;
}

function bufferedWriter(stream: NodeJS.WriteStream) {
  let pending = '';
  const flush = () => {
    stream.write(pending, 'latin1');
    pending = '';
  };
  const write = (text: string) => {
    pending += text;
    if (pending.length > 1 << 16) flush();
  };
  return { write, flush };
}
