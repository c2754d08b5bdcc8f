#!/usr/bin/env node
// A parser configured in code: the help is written from the table, and then read as any other.
import { formatHelp, named, systemUsage } from 'preargs/usage';

const help = formatHelp({
  program: 'greeter.js',
  before: 'Greets each of the named people.',
  operands: [{ name: 'name', description: 'whom to greet', repeatable: true }],
  options: [
    { short: 'g', long: 'greeting', hasArg: true, placeholder: '<word>', description: 'what to say', default: 'Hello' },
    { short: 'n', long: 'times', hasArg: true, placeholder: '<int>', description: 'how often', default: '1' },
    { short: 'h', long: 'help', description: 'show this help' },
  ],
});

const { name: names, greeting, times } = named(systemUsage(help));
for (const name of names) console.log(`${`${greeting}, `.repeat(times)}${name}!`);
