// Which words of a command a shell takes for its code, as in `sh -c CODE`.
import { baseName } from './script.js';

const SHELL = /^(?:(?:[bdy]?a|rba|m?k|z|fi|po|t?c)?sh[\d.-]*(?:\.exe)?$|\$\{?SHELL\b)/;
/** `-c`, `-euc`, and fish's long form. */
const GIVES_CODE = /^-[A-Za-z]*c[A-Za-z]*$|^--command$/;
/** `-euo pipefail`, `+O extglob`, `--rcfile x` */
const TAKES_WORD = /^[-+][A-Za-z]*[oO][A-Za-z]*$|^--(?:rcfile|init-file)$/;
/** `${DEBUG:+-x}`, or the NUL that stands for a template. */
const MAY_BE_OPTION = /^(?:\0|\$\{\w+:?\+)/;

/** The first word after the shell's own options. Without `-c` that is a script, whose own `-c` means nothing here. */
function codeAfter(shell: number, words: readonly string[]): number[] {
  let isCode = false;
  for (let at = shell + 1; at < words.length; at++) {
    const word = words[at];
    if (!/^[-+]/.test(word) && (isCode || !MAY_BE_OPTION.test(word))) return isCode ? [at] : [];
    isCode ||= GIVES_CODE.test(word);
    if (TAKES_WORD.test(word)) at++;
  }
  return [];
}

/** Past the first word, `dash` or `fish` may be a folder or a container, as in `vite build apps/dash -c $CONFIG`. */
const isSure = (shell: number, code: number, words: readonly string[]): boolean =>
  shell === 0 || /^(?:ba)?sh$|SHELL/.test(baseName(words[shell])) || /\s/.test(words[code]);

/** Their places. The shell may stand anywhere, as in `timeout 5 sh -c CODE`. */
export const shellCodeIn = (words: readonly string[]): number[] =>
  words.flatMap((word, at) =>
    SHELL.test(word) || SHELL.test(baseName(word))
      ? codeAfter(at, words).filter((code) => isSure(at, code, words))
      : [],
  );
