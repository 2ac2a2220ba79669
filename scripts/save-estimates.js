// Saves what is estimated from the English grammar at the given path, for the command line to load.
import { load } from '../bin/load.js';

await load().programs.saveEstimates(process.argv[2]);
