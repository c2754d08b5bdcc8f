# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors argv/suggest.ts.
# Refuses the option $1, and names the nearest of the other arguments. One edit is allowed for every three letters.
pa_unknown_option() {
  _pa_text=$(pa_reset_locale; command -p awk '
    function essence(word) { sub(/^--?/, "", word); return tolower(word) }
    function least(a, b) { return a < b ? a : b }
    function distance(a, b,   d, i, j) {
      for (i = 0; i <= length(a); i++) for (j = 0; j <= length(b); j++) {
        if (!i || !j) { d[i, j] = i + j; continue }
        d[i, j] = least(least(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (substr(a, i, 1) != substr(b, j, 1)))
        if (i > 1 && j > 1 && substr(a, i - 1, 2) == substr(b, j, 1) substr(b, j - 1, 1))
          d[i, j] = least(d[i, j], d[i - 2, j - 2] + 1)
      }
      return d[length(a), length(b)]
    }
    BEGIN {
      typed = ARGV[2]; sub(/=.*/, "", typed); typed = essence(typed)
      allowed = length(typed) > 64 ? -1 : int(length(typed) / 3)
      for (n = 3; n < ARGC && allowed >= 0; n++) {
        edits = distance(typed, essence(ARGV[n]))
        if (edits <= allowed) { hint = "; did you mean " ARGV[n] "?"; allowed = edits - 1 }
      }
      print hint
    }' options "$@" 2>/dev/null)
  pa_fail 2 "unknown option $1$_pa_text"
}
