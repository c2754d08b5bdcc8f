// Each contender reads the same usage text and matches one command line, in every call.

const DOC = `Usage:
  fleet deploy <service>... [--env=<name>] [--tag=<tag>] [--dry-run] [--force]
  fleet scale <service> <count> [--env=<name>] [--wait | --detach]
  fleet logs <service> [--follow] [--lines=<n>]
  fleet (start | stop) <service> [--env=<name>]
  fleet --help
  fleet --version

Options:
  -e, --env=<name>  Stage [default: local].
  -t, --tag=<tag>   Image tag.
  -n, --dry-run     Change nothing.
  --force           Skip the checks.
  --wait            Wait until it is done.
  --detach          Return at once.
  -f, --follow      Keep printing.
  --lines=<n>       How many lines [default: 20].
  -h, --help        Show this help.
  --version         Show the version.`;

export const args = 'scale web 3 --env=prod --wait'.split(' ');
export const expected = [true, 'web', '3', 'prod', true];

const read = (values) => [
  values.scale,
  String(values['<service>']),
  String(values['<count>']),
  values['--env'],
  values['--wait'],
];

export const contenders = {
  preargs: {
    module: 'preargs/usage',
    prepare:
      ({ matchUsage }) =>
      (words) =>
        matchUsage(words, DOC).values,
    read,
  },
  docopt: {
    module: 'docopt',
    prepare:
      ({ default: { docopt } }) =>
      (argv) =>
        docopt(DOC, { argv, exit: false }),
    read,
  },
  neodoc: {
    module: 'neodoc',
    prepare:
      ({ default: { run } }) =>
      (argv) =>
        run(DOC, { argv, dontExit: true }),
    read,
  },
};
