# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors launcher/run/variables.ts.
# Sets the variable $2 to $3, or removes it. _pa_by_* says what did that, as file@7@ for the load on line 7.
# _pa_at_* counts the loaded lines up to the one that set it. It stays as 0 for what was ever loaded.
# _pa_since_* tells a value from those that it replaced. It stays if $4 says that the old text is part of the new.
pa_set() {
  pa_ref "$2"
  eval "_pa_by_$2=\$1 _pa_at_$2=\${_pa_at_$2:+0} _pa_since_$2=\${4:+\${_pa_since_$2-}}"
  _pa_made="$_pa_made _pa_by_$2 _pa_at_$2 _pa_since_$2" # only inline
  case "$_pa_changed " in *" $2 "*) ;; *) [ "$_pa_ref" = "$2" ] || _pa_changed="$_pa_changed $2" ;; esac
  if [ "$#" -gt 2 ]; then command export "$_pa_ref=$3"; else command unset -v "$_pa_ref"; fi || exit 125
}
