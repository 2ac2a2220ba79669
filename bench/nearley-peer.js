// Prints the milliseconds that nearley takes for some sentences under a CFG in NLTK's format, without loading.
import { readFileSync } from 'node:fs';
import nearley from 'nearley';

const text = readFileSync(process.argv[2], 'latin1');
const symbolOf = (name) => (/^["']/.test(name) ? { literal: name.slice(1, -1) } : name);
const ParserRules = [...text.matchAll(/^(\w\S*)\s*->(.*)/gm)].flatMap(([, name, right]) =>
  right.split(/\s\|\s/).map((each) => ({ name, symbols: (each.match(/"[^"]*"|\S+/g) ?? []).map(symbolOf) })),
);
const grammar = nearley.Grammar.fromCompiled({ ParserRules, ParserStart: /^%start (\S+)/m.exec(text)[1] });
// Its error messages take longer than its parses.
nearley.Parser.prototype.reportError = () => 'no parse';

const started = performance.now();
for (const line of readFileSync(process.argv[3], 'utf8').split('\n')) {
  try {
    new nearley.Parser(grammar).feed(line.split(' '));
  } catch (error) {
    if (error.message !== 'no parse') throw error;
  }
}
console.log(performance.now() - started);
