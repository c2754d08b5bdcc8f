# shellcheck shell=sh disable=SC2034,SC2154
# Sets the variable $2 to $3, or removes it. $1 says by what, since a file replaces only a default or a file's value.
pa_set() {
  pa_ref "$2"
  eval "_pa_by_$2=\$1"
  if [ $# -gt 2 ]; then export "$_pa_ref=$3"; else unset "$_pa_ref"; fi
}
