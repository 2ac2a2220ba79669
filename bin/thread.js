// A worker thread. Its argument names an export of `src/cli/programs.ts`.
require('./load.js').load().programs[process.argv[2]]();
