import { groupBy } from '../collections';
import { type Diagnostic, element, type Location, writeXml, XML_DECLARATION, type Xml } from '../text';
import type { Outcome } from './run';
import type { TestCase } from './suite';

/** The results as JUnit XML, with a test suite for each phenomenon. A line that cannot be read is an error. */
export function writeJunit(
  results: readonly (readonly [TestCase, Outcome])[],
  problems: readonly Diagnostic[],
): string {
  const byPhenomenon = groupBy(results, ([{ phenomenon, location }]) => phenomenon || location.file);
  const suites = [...byPhenomenon].map(([name, group]) => {
    const cases = group.map(([test, outcome]) => resultElement(name, test, outcome));
    return suiteElement(name, cases);
  });
  if (problems.length > 0) suites.push(suiteElement('Unreadable lines', problems.map(problemElement)));
  return XML_DECLARATION + writeXml(element('testsuites', {}, suites));
}

function suiteElement(name: string, cases: Xml[]) {
  const countWith = (tag: string) => {
    const matching = cases.filter(({ content }) =>
      content.some((part) => typeof part !== 'string' && part.name === tag),
    );
    return String(matching.length);
  };
  const attributes = { name, tests: String(cases.length), failures: countWith('failure'), errors: countWith('error') };
  return element('testsuite', attributes, cases);
}

function resultElement(suite: string, { sentence, mustFail, location }: TestCase, { verdict, reason, ms }: Outcome) {
  const name = mustFail ? `* ${sentence}` : sentence;
  const tag = verdict === 'fail' ? 'failure' : 'error';
  const content = verdict === 'pass' ? [] : [element(tag, { message: reason })];
  return caseElement(name, suite, location, ms, content);
}

function problemElement(problem: Diagnostic) {
  return caseElement(`line ${problem.line}`, problem.file, problem, 0, [
    element('error', { message: problem.message }),
  ]);
}

function caseElement(name: string, classname: string, { file, line }: Location, ms: number, content: Xml[]) {
  return element('testcase', { name, classname, file, line: String(line), time: (ms / 1000).toFixed(4) }, content);
}
