import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
}

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|third-?party-?notices)/i;
const RULE = '='.repeat(100);

const INTRODUCTION = `Espalier's English grammar holds statistics of the Georgetown University Multilayer Corpus (GUM), by Amir Zeldes
and the GUM annotators, whose annotations are licensed under CC BY 4.0: https://creativecommons.org/licenses/by/4.0/

It also holds classes of words from Eric Brill's lexicon, by way of the package brill (copyright 2014 Titus Wormer), and
from WordNet, by way of the package wink-lexicon (copyright 2017-23 GRAYPE Systems Private Limited). Both packages have
the MIT licence. WordNet's terms are these:

Permission to use, copy, modify and distribute this software and database and its documentation for any purpose and
without fee or royalty is hereby granted, provided that you agree to comply with the following copyright notice and
statements, including the disclaimer, and that the same appear on ALL copies of the software, database and
documentation, including modifications that you make for internal use or for distribution.

WordNet 3.1 Copyright 2011 by Princeton University. All rights reserved.

THIS SOFTWARE AND DATABASE IS PROVIDED "AS IS" AND PRINCETON UNIVERSITY MAKES NO REPRESENTATIONS OR WARRANTIES, EXPRESS
OR IMPLIED. BY WAY OF EXAMPLE, BUT NOT LIMITATION, PRINCETON UNIVERSITY MAKES NO REPRESENTATIONS OR WARRANTIES OF
MERCHANTABILITY OR FITNESS FOR ANY PARTICULAR PURPOSE OR THAT THE USE OF THE LICENSED SOFTWARE, DATABASE OR
DOCUMENTATION WILL NOT INFRINGE ANY THIRD PARTY PATENTS, COPYRIGHTS, TRADEMARKS OR OTHER RIGHTS.

The name of Princeton University or Princeton may not be used in advertising or publicity pertaining to distribution of
the software and/or database. Title to copyright in this software, database and any associated documentation shall at
all times remain with Princeton University and LICENSEE agrees to preserve same.

This part of Espalier includes the software below, each under its own licence.`;

const manifestOf = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function noticeOf(folder: string): string {
  const { name, version, license, author } = manifestOf(folder);
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (file) => file.isFile() && NOTICE_FILE.test(file.name),
  );
  const texts = files.map((file) => readFileSync(join(folder, file.name), 'utf8').trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} states no licence, so it cannot be bundled`);
    const holder = (typeof author === 'object' ? author.name : author) ?? `the authors of ${name}`;
    texts.push(`Copyright ${holder}. The package has no licence file, and states the licence ${license}.`);
    if (license === 'MIT') texts.push('Its terms are those of the MIT licence at the top of this file.');
  }
  return [`${RULE}\n${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

function withDependencies(name: string): string[] {
  const folder = join('node_modules', name);
  if (!existsSync(folder)) throw new Error(`${name} is not installed, so its licence cannot be read`);
  return [folder, ...Object.keys(manifestOf(folder).dependencies ?? {}).flatMap(withDependencies)];
}

/**
 * Writes `licences.txt`, with the notices of every package that the build has bundled. `collect` is for the builds of
 * workers, and `builtLater` names the packages of a build that follows this one.
 */
export function licences(builtLater: string[] = []): { collect(): Plugin; write: Plugin } {
  const folders = new Set<string>();
  const collect = () =>
    ({
      name: 'collect-licences',
      apply: 'build',
      renderChunk(_, { moduleIds }) {
        for (const id of moduleIds) {
          const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[1];
          if (folder) folders.add(folder);
        }
      },
    }) satisfies Plugin;
  const write: Plugin = {
    ...collect(),
    name: 'write-licences',
    generateBundle() {
      const notices = new Set([...folders, ...builtLater.flatMap(withDependencies)].map(noticeOf));
      const parts = [readFileSync('LICENSE', 'utf8').trim(), INTRODUCTION, ...[...notices].sort()];
      // The mark tells a browser that this is UTF-8, where the host does not.
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `\uFEFF${parts.join('\n\n')}\n` });
    },
  };
  return { collect, write };
}
