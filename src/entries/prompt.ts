// preargs/prompt
export { type AskSettings, ask } from '../prompt/ask.js';
export { type Prompt, readPrompts } from '../prompt/read-prompts.js';
