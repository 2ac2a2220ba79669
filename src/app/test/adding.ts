import { appendCases, type writeCase } from '../../core/testing';
import { currentProject, replaceFiles, updateSession } from '../project/store';
import { navigate } from '../shell/route';

export function addToSuite(test: Parameters<typeof writeCase>[0]): void {
  if (!test.sentence.trim()) throw new Error('There is no sentence to add.');
  const suite = appendCases(currentProject().files, 'Added', [test]);
  replaceFiles([suite], `Added ${test.mustFail ? '* ' : ''}“${test.sentence}” to ${suite.name}.`);
}

export function askWhyNot(wanted: string): void {
  updateSession({ wanted });
  navigate('test', ['why']);
}
