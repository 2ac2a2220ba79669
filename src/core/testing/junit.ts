import { groupBy } from '../collections';
import { type Diagnostic, element, type Location, writeXml, XML_DECLARATION, type Xml } from '../text';
import type { Outcome } from './run';
import type { TestCase } from './suite';

/** The results as JUnit XML, with a test suite for each phenomenon. A line that cannot be read is an error. */
export function writeJunit(
  results: readonly (readonly [TestCase, Outcome])[],
  problems: readonly Diagnostic[],
): string {
  const suiteOf = (name: string, cases: Xml[]) => {
    const count = (kind: string) =>
      String(
        cases.filter(({ content }) => content.some((part) => typeof part !== 'string' && part.name === kind)).length,
      );
    return element(
      'testsuite',
      { name, tests: String(cases.length), failures: count('failure'), errors: count('error') },
      cases,
    );
  };
  const caseOf = (name: string, classname: string, { file, line }: Location, ms: number, content: Xml[]) =>
    element('testcase', { name, classname, file, line: String(line), time: (ms / 1000).toFixed(4) }, content);
  const suites = [...groupBy(results, ([{ phenomenon, location }]) => phenomenon || location.file)].map(([name, own]) =>
    suiteOf(
      name,
      own.map(([{ sentence, mustFail, location }, { verdict, reason, ms }]) =>
        caseOf(
          `${mustFail ? '* ' : ''}${sentence}`,
          name,
          location,
          ms,
          verdict === 'pass' ? [] : [element(verdict === 'fail' ? 'failure' : 'error', { message: reason })],
        ),
      ),
    ),
  );
  const unread = problems.map((problem) =>
    caseOf(`line ${problem.line}`, problem.file, problem, 0, [element('error', { message: problem.message })]),
  );
  return (
    XML_DECLARATION +
    writeXml(
      element('testsuites', {}, [...suites, ...(unread.length > 0 ? [suiteOf('Unreadable lines', unread)] : [])]),
    )
  );
}
