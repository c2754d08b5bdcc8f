/** One word for sh, in which nothing is expanded or run. */
export const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
