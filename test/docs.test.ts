// The manual's examples, run as a reader would run them. A block whose fence names a file is added to that file.
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { readGrammar } from '../src/core/grammars';
import { readSuite } from '../src/core/testing';
import { readTextTreeFile } from '../src/core/texttree';
import { readTreeEntries, writePenn } from '../src/core/treebank';
import { ENTRY } from './cli';
import { FORMATS } from './formats';
import { samplePath } from './samples';
import { conllu } from './short-conllu';

const root = resolve(import.meta.dirname, '..');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));
const textOf = (page) => readFileSync(join(root, page), 'utf8');
const blocksOf = (page) =>
  [...textOf(page).matchAll(/^```(\w*) ?(.*)\n([\s\S]*?)^```$/gm)].map(([, language, file, code]) => ({
    language,
    file,
    code,
  }));
/** These need other machines, or the reference data. Tests beside their commands run them. */
const TESTED_ELSEWHERE = /^(?:parallel|npm run bench|espalier induce train)/;

/** The starters, and a file for each name that stands for the reader's own. */
function readersFolder(hasStandIns) {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  cpSync(samplePath('starters'), folder, { recursive: true });
  symlinkSync(join(root, 'public'), join(folder, 'public'));
  const sample = (name) => FORMATS.find((format) => format.name === name).text.replaceAll('Zoë', 'Ada');
  const standIns = {
    'trees.ptb': 'trees.ptb',
    'more.ptb.gz': 'trees.ptb',
    'parsed.ptb': 'trees.ptb',
    'gold.tt': 'trees.tt',
    'text.txt': 'text.txt',
    'grammar.xml': 'starter.mg.xml',
    'lemmas.lex': 'starter.lex',
    'forms.mph': 'starter.mph',
  };
  for (const [name, format] of hasStandIns ? Object.entries(standIns) : [])
    writeFileSync(join(folder, name), sample(format));
  for (const name of hasStandIns ? ['gold', 'one', 'two'] : [])
    writeFileSync(join(folder, `${name}.conllu`), conllu('Ada/2/nsubj sleeps/0/root'));
  return folder;
}

function shell(cwd, script) {
  const entry = ENTRY.map((part) => (part === 'tsx' ? import.meta.resolve('tsx') : part));
  const define = `espalier() { "${[process.execPath, ...entry].join('" "')}" "$@"; }`;
  const { status, stdout, stderr } = spawnSync('sh', ['-ec', `${define}\n${script}`], { cwd, encoding: 'utf8' });
  expect(status, `${script}\n${stderr}`).toBe(0);
  return stdout;
}

async function imported(folder, code) {
  // A module runs only once, so each example needs a name of its own.
  const path = join(folder, `example-${randomUUID()}.ts`);
  const within = (path) => JSON.stringify(pathToFileURL(join(root, path)).href);
  // An example of the project's own code names its file in its first line.
  const home = dirname(/^\/\/ (src\S+)/.exec(code)?.[1] ?? '');
  writeFileSync(
    path,
    code
      .replace("'espalier'", within('src/library/index.ts'))
      .replace(/from '(\.\.?\/[\w-]+)'/g, (_, relative) => `from ${within(`${join(home, relative)}.ts`)}`),
  );
  return import(path);
}

const grammarExample = ({ language, code }) => {
  const { grammar, diagnostics } = readGrammar({ name: `example.${language}`, text: code });
  expect(diagnostics).toEqual([]);
  expect(grammar.parse(/Try it: (.*)/.exec(code)[1].split(' ')).status).toBe('parsed');
};

/** A check for each example of the project's own code, by the name that it exports. */
const CODE_EXAMPLES = {
  phrasebook(formalism) {
    const { grammar } = formalism.read({ name: 'a', text: 'PHRASES\ngood morning' }, {});
    const statuses = ['good morning', 'morning'].map((sentence) => grammar.parse(sentence.split(' ')).status);
    expect(statuses).toEqual(['parsed', 'no-parse']);
  },
  TAGGED(format) {
    const text = 'TAGGED pears/NNS ripen/VBP\nTAGGED rain/NN falls\n';
    const locate = (offset) => ({ offset });
    const { found, diagnostics } = format.read({ text, isFirst: true, isLast: true, locate, options: {}, notes: {} });
    expect(format.recognises(text)).toBe(true);
    expect(writePenn(found[0].sentence.analysis.tree)).toBe('(S (NNS pears) (VBP ripen))');
    expect(diagnostics).toMatchObject([{ severity: 'error', offset: text.indexOf('falls') }]);
  },
};

const RUNNERS = {
  sh: ({ code }, folder) => TESTED_ELSEWHERE.test(code) || shell(folder, code),
  console({ code }, folder) {
    const commands = code.match(/(?<=^\$ ).*/gm).join('\n');
    expect(shell(folder, commands)).toBe(code.replace(/^\$ .*\n/gm, ''));
  },
  async js({ code }, folder, output) {
    const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
    await imported(folder, code);
    expect(`${printed.mock.calls.join('\n')}\n`).toBe(output.code);
    printed.mockRestore();
  },
  async ts({ code }, folder) {
    const [[name, example]] = Object.entries(await imported(folder, code));
    CODE_EXAMPLES[name](example);
  },
  xml: ({ code }) =>
    expect(readTreeEntries({ name: 'example', text: code })).toMatchObject({
      diagnostics: [],
      entries: [{ tree: {} }],
    }),
  texttree: ({ code }) => expect(readTextTreeFile({ name: 'example', text: code }).diagnostics).toEqual([]),
  suite: ({ code }) => expect(readSuite({ name: 'example.suite', text: code }).diagnostics).toEqual([]),
  cfg: grammarExample,
  fcfg: grammarExample,
  bnf: grammarExample,
  rcg: grammarExample,
};

test.each(pages.filter((page) => blocksOf(page).some(({ language }) => language)))(
  'the examples in %s work',
  async (page) => {
    const folder = readersFolder(!page.includes('tutorials'));
    const blocks = blocksOf(page);
    for (const [at, block] of blocks.entries()) {
      if (block.file) writeFileSync(join(folder, block.file), block.code, { flag: 'a' });
      else if (block.language && block.language !== 'output')
        await RUNNERS[block.language](block, folder, blocks[at + 1]);
    }
  },
);

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)#?([\w-]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(textOf(target)).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
