/** One word for sh, in which nothing is expanded or run. */
export const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/** The same, but bare where sh would read it so in any place. */
export const quoteIfNeeded = (word: string): string => (/^(?!\w+=)[\w@%+=:,./-]+$/.test(word) ? word : quote(word));
