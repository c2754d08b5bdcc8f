# shellcheck shell=sh disable=SC2034,SC2154,SC2128,SC3028
# Refuses unless the file _pa_self has the line $1 of this block. Outside bash, a sourced script has its caller's $0.
pa_check_self() {
  [ -z "${BASH_SOURCE-}" ] && [ -f "$_pa_self" ] || return 0
  while command read -r _pa_line; do case $_pa_line in *"$1"*) return 0 ;; esac; done <"$_pa_self"
  pa_fail 125 'cannot tell in which folder this script is, since it was sourced; run it, or source it in bash'
}
