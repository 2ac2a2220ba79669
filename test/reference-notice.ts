import { hasReference, referencePath } from './reference';

export default function setup() {
  if (hasReference) return;
  console.warn(`\nNOTICE: no reference data at ${referencePath()}, so the tests on it are SKIPPED.`);
  console.warn('Set ESPALIER_REFERENCE to its folder to run them.\n');
}
