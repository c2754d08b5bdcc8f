export { ask } from './ask.js';
export { readPrompts } from './read-prompts.js';
