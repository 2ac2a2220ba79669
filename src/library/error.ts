import { formatDiagnostic } from '../core/text';
import type { Diagnostic } from './types.js';

/** Bad input. The message has a line of the form `file:line:column: message` for each diagnostic. */
export class InputError extends Error {
  override readonly name = 'InputError';
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join('\n'));
  }
}
