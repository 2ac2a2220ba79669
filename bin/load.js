// Runs the bundled command line. Node's own loaders would take longer than most commands do, so this compiles the
// bundle as one script, with the bytecode that the build left beside it.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const BUNDLE = join(__dirname, '../dist/cli/espalier.cjs');

/** The bundle asks for all of these at its start, and most commands use none. */
const SLOW_MODULES = /^node:(?:child_process|crypto|fs\/promises|http|os|stream\/promises|v8|worker_threads|zlib)$/;

function requireLazily(name) {
  if (!SLOW_MODULES.test(name)) return require(name);
  return new Proxy({}, { get: (_, key) => require(name)[key] });
}

/** The name has the hash from the bundle's first line, so bytecode is used only by the build and the Node that made it. */
function bytecodePathOf(source, command) {
  const hash = source.slice('// '.length, source.indexOf('\n'));
  const parts = [command === 'parse' ? 'parse' : 'start', hash, process.version, process.platform, process.arch];
  return join(BUNDLE, '..', `${parts.join('-')}.bytecode`);
}

/** Without bytecode, or with any that it refuses, V8 compiles the source. */
function load(command) {
  const source = readFileSync(BUNDLE, 'utf8');
  const bytecodePath = bytecodePathOf(source, command);
  const cachedData = existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  const programs = {};
  script.runInThisContext()(programs, requireLazily, BUNDLE);
  return { programs, script, bytecodePath };
}

module.exports = { load };
