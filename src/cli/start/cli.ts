#!/usr/bin/env node
import { loadProgram } from './load.js';
import { tuneForShortRun } from './tuning.js';

const program = loadProgram(__dirname, require);
if (process.argv[2] !== 'grade') tuneForShortRun();
void program.main(process.argv);
