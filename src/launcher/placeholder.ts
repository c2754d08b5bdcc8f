// What a placeholder hints at, for `check` and `completion`.

/** The members of `{a,b}`, `(a|b)`, `<a|b>` or `a|b`. Not for `<id>|<name>` or `FILE|DIR`, which are kinds of value. */
export function setIn(placeholder = ''): string[] | undefined {
  const bare = placeholder.replace(/^\[=?(.*)\]$/, '$1');
  const inside = /^[{(<].*[})>]$/.test(bare) ? bare.slice(1, -1) : bare;
  const members = inside.split(bare[0] === '{' ? /[,|]/ : '|').map((member) => member.trim());
  const isKinds = inside === bare && bare === bare.toUpperCase() && bare !== bare.toLowerCase();
  return members.length > 1 && !isKinds && members.every((member) => /^\w[\w.+-]*$/.test(member)) ? members : undefined;
}

/** Whether `FILE`, `<dir>` or `--log-path` asks for something on the disk. */
export function diskHint(name = ''): 'files' | 'folders' | undefined {
  if (/(?<!pro)file/i.test(name)) return 'files';
  if (/dir(?:s|ectory|ectories|name|path)?(?![a-z])|folder/i.test(name)) return 'folders';
  return /path/i.test(name) ? 'files' : undefined;
}
