// One block of fields, checked and made into a prompt.
import { faultAt } from '../help/fault.js';
import { readList, readString } from './literal.js';

export interface Field {
  name: string;
  text: string;
  /** Counted from 1. */
  line: number;
}

export interface Question {
  name: string;
  prompt: string;
  choices?: string[];
  default?: string;
}

const KNOWN = ['prompt', 'name', 'choices', 'default'];
const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** `undefined` for a list of other fields, such as `:author:`. `taken` holds the names so far, with their lines. */
export function readBlock(block: readonly Field[], taken: Map<string, number>): Question | undefined {
  const fields = new Map<string, Field>();
  for (const field of block.filter(({ name }) => KNOWN.includes(name))) {
    if (fields.has(field.name))
      throw faultAt(field.line, `:${field.name}: stands twice in one block; put a blank line between prompts`);
    fields.set(field.name, field);
  }
  if (!fields.size) return undefined;

  const [prompt, name, choices, fallback] = KNOWN.map((each) => fields.get(each));
  if (!prompt?.text) throw faultAt(block[0].line, 'the block has no :prompt:');
  if (!name) throw faultAt(block[0].line, 'the block has no :name:');
  if (!IDENTIFIER.test(name.text)) throw faultAt(name.line, `the name "${name.text}" is not an identifier`);
  if (taken.has(name.text))
    throw faultAt(name.line, `the name ${name.text} is used twice, first on line ${taken.get(name.text)}`);
  taken.set(name.text, name.line);

  const question: Question = { name: name.text, prompt: prompt.text };
  if (choices) {
    question.choices = readList(choices.text);
    if (!question.choices?.length) throw faultAt(choices.line, "choices are written ['a', 'b']");
  }
  if (fallback) {
    question.default = readString(fallback.text);
    if (question.default === undefined) throw faultAt(fallback.line, 'the quotes of the default do not match');
    if (question.choices?.includes(question.default) === false) {
      throw faultAt(fallback.line, `the default "${question.default}" is not one of the choices`);
    }
  }
  return question;
}
