import { invalidValue, oneOf } from '../argv/demands.js';
import { UsageError } from '../argv/errors.js';
import type { Question } from './block.js';
import { Dialogue, type Input, type Output } from './dialogue.js';
import { questionsOf, readSections } from './read-prompts.js';

export interface AskSettings {
  /** `process.stdin` by default. */
  input?: Input | undefined;
  /** `process.stdout` by default. */
  output?: Output | undefined;
  /** Checked and not asked. `undefined`, `null` and names without a prompt are passed over. */
  answers?: Readonly<Record<string, unknown>> | undefined;
}

const allows = ({ choices }: Question, answer: string): boolean => choices?.includes(answer) ?? true;

function knownAnswers(questions: readonly Question[], answers: Readonly<Record<string, unknown>>): Map<string, string> {
  const known = new Map<string, string>();
  for (const question of questions) {
    const { name, choices } = question;
    if (!Object.hasOwn(answers, name) || answers[name] === undefined || answers[name] === null) continue;
    const answer = String(answers[name]);
    if (!allows(question, answer)) throw invalidValue(answer, name, oneOf(choices));
    known.set(name, answer);
  }
  return known;
}

async function askOne(question: Question, dialogue: Dialogue, output: Output): Promise<string> {
  for (;;) {
    const line = await dialogue.answerTo(`${question.prompt} `);
    const answer = line?.trim() || question.default;
    if (answer !== undefined && allows(question, answer)) return answer;
    if (line === undefined) throw new UsageError('missing-argument', `input ended with no answer for ${question.name}`);
    output.write(question.choices ? `Choose one of: ${question.choices.join(', ')}\n` : 'An answer is needed.\n');
  }
}

/**
 * Shows each section's title and prose, asks its prompts in order, and returns the answers by name.
 * An empty answer takes the default, and one outside the choices is asked again. If input ends, defaults are used.
 */
export async function ask(text: string, settings: AskSettings = {}): Promise<Record<string, string>> {
  const sections = readSections(text);
  const questions = sections.flatMap(questionsOf);
  const answers = knownAnswers(questions, settings.answers ?? {});

  if (answers.size < questions.length) {
    const output = settings.output ?? process.stdout;
    const dialogue = new Dialogue(settings.input ?? process.stdin, output);
    const isOpen = ({ name }: Question): boolean => !answers.has(name);
    const shown = sections.filter((section) => !questionsOf(section).length || questionsOf(section).some(isOpen));
    let gap = '';
    try {
      for (const { title, parts } of shown) {
        if (title) output.write(`${gap}${title}\n${'='.repeat(title.length)}\n`);
        for (const part of parts) {
          if (typeof part === 'string') output.write(`${part}\n\n`);
          else if (isOpen(part)) answers.set(part.name, await askOne(part, dialogue, output));
          gap = typeof part === 'string' ? '' : '\n';
        }
      }
    } finally {
      dialogue.close();
    }
  }
  return Object.fromEntries(questions.map(({ name }) => [name, answers.get(name) as string]));
}
