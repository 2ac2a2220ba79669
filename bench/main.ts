// Runs the rows that are named, or all but `growth`, and prints a Markdown table. See docs/performance.md.
import { cpus } from 'node:os';
import { hasReference } from '../test/reference';
import { BROWSER } from './browser';
import { growth } from './growth';
import { longDocument } from './long-document';
import { PARSING } from './parsing';
import { IS_PROCESSOR_TIME } from './processes';
import { showRow, TABLE_HEAD } from './row';
import { TREEBANKS } from './treebanks';
import { WORK } from './work';

const ROWS = { ...PARSING, ...WORK, ...TREEBANKS, ...BROWSER, 'long-document': longDocument };
/** What `headline` stands for. */
const HEADLINE = ['start', 'atis', 'large-cfg', 'tag', 'sentence'];
const names = process.argv.slice(2).flatMap((name) => (name === 'headline' ? HEADLINE : name));
const stranger = names.find((name) => name !== 'growth' && !Object.hasOwn(ROWS, name));
if (stranger || !hasReference) {
  console.error(
    stranger
      ? `No row is named ${stranger}. There are: ${Object.keys(ROWS).join(' ')} headline growth`
      : `The benchmark reads the reference data. Set ESPALIER_REFERENCE to its folder.`,
  );
  process.exit(2);
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, by ${IS_PROCESSOR_TIME ? 'processor time' : 'the clock'}\n`,
);
if (names.includes('growth')) growth();
const chosen = Object.entries(ROWS).filter(([name]) => names.length === 0 || names.includes(name));
if (chosen.length > 0) console.log(TABLE_HEAD);
for (const [, measure] of chosen) for (const row of await measure()) console.log(showRow(row));
