// Runs like `bin/espalier.js`, and then adds the functions that it has compiled to the command's saved bytecode.
import { renameSync, writeFileSync } from 'node:fs';
import { load } from '../bin/load.js';

const { programs, script, bytecodePath } = load(process.argv[2]);
process.on('exit', () => {
  writeFileSync(`${bytecodePath}.part`, script.createCachedData());
  renameSync(`${bytecodePath}.part`, bytecodePath);
});
programs.runCommand();
