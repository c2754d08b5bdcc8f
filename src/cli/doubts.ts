// What the commands that read a help for someone say of it.
import { type DocFile, readDocFile } from '../host/doc-file.js';
import { problemsInHelp } from '../launcher/check/check.js';
import { causeOfNoHelp } from '../launcher/check/script-rules.js';
import { warn } from '../system/output.js';

/** `readDocFile`, with the cause where a script has no help that can be read. */
export const readExplained = (name: string): DocFile => readDocFile(name, causeOfNoHelp);

/** Says on stderr where the help may have been read otherwise than it was meant. */
export function warnOfHelp(file: DocFile): void {
  const warnings = problemsInHelp(file).map(({ line, message }) => `line ${line}: ${message}`);
  for (const warning of warnings.concat(file.doubt ?? [])) warn(`preargs: ${file.label}`, warning);
}
