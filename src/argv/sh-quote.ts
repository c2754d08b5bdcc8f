// Mirrors launcher/build/sh/quote-item.sh.
/** One word for sh, in which nothing is expanded or run. */
export const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

/** The same, but bare where sh would read it so in any place. */
export const quoteIfNeeded = (word: string): string => (/^(?!\w+=)[\w@%+=:,./-]+$/.test(word) ? word : quote(word));

/**
 * `quote`, for code that bash parses in the user's locale. Under GB18030 it overlooks a quote after a byte beyond ASCII and
 * a digit, so empty quotes part those two: double ones, since zsh's `rc_quotes` reads `''` as a quote.
 */
export const quoteInCode = (word: string): string => quote(word).replace(/(?<=[^ -~])\d'/g, `'""'$&`);
