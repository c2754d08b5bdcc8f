#!/usr/bin/env node
/**
 * Usage: greet.js [options] [<name>...]
 *   -g, --greeting <word>   what to say [default: Hello]
 *   -h, --help              show this help
 *
 * Run: echo {greeting}
 */
import { run } from 'preargs/run';

run(import.meta.url);
