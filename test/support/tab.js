// Presses Tab in real shells, at a pseudo-terminal.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { folder } from './files.js';
import { atTerminal } from './processes.js';

/** Each binds Ctrl-T to print the line as it stands, and to clear it. */
const SETUPS = {
  bash: (home) => ({
    args: ['--noprofile', '--rcfile', join(home, 'rc'), '-i'],
    rc: `show() { printf '\\n<<%s>>\\n' "$READLINE_LINE"; READLINE_LINE=; }; bind -x '"\\C-t": show'; bind 'set show-all-if-ambiguous on'`,
  }),
  zsh: () => ({
    args: ['--no-globalrcs', '-i'],
    name: '.zshrc',
    rc: `show() { print -r -- $'\\n'"<<$BUFFER>>"; BUFFER= }; zle -N show; bindkey -e; bindkey '^T' show; unsetopt list_ambiguous`,
  }),
  fish: (home) => ({
    args: ['-i', '-C', `source ${join(home, 'rc')}`],
    rc: `set fish_autosuggestion_enabled 0; bind \\ct 'printf "\\n<<%s>>\\n" (commandline); commandline ""'`,
  }),
};

/**
 * Starts a shell that has run `setup`, perhaps `under` another command.
 * `tab(line)` gives the line after one Tab, and what the screen showed meanwhile.
 */
export async function openShell(shell, setup, { cwd, env, home = folder(), under = [] }) {
  const { args, name = 'rc', rc } = SETUPS[shell](home);
  writeFileSync(join(home, name), `${rc}\n${setup}\n`);
  // Without it, fish starts to read every manual page in the background.
  mkdirSync(join(home, '.local/share/fish/generated_completions'), { recursive: true });
  const [command, ...words] = [...under, shell, ...args];
  const session = atTerminal(command, words, {
    cwd,
    env: { HOME: home, TERM: 'xterm', LANG: 'C.UTF-8', COLUMNS: '200', ...env },
    timeout: 60_000,
  });
  let seen = 0;
  async function tab(line, keys = '\t') {
    session.type(`${line}${keys}\x14`);
    const [all, screen, result] = await session.sees(new RegExp(`^[^]{${seen}}([^]*?)\\n<<(.*)>>`));
    seen = all.length;
    return { line: result.trimEnd(), screen: stripVTControlCharacters(screen) };
  }
  // What is typed before the line editor starts would be read as plain input.
  await session.sees(/\?2004h/);
  await tab('', '');
  return {
    tab,
    close() {
      session.type('exit\n');
      return session.ended;
    },
  };
}
