# shellcheck shell=sh disable=SC2034,SC2154
# Says $2, and exits with the status $1.
pa_fail() {
  [ "$1:${_pa_asks-}" != 2:1 ] || pa_help # only help
  pa_say "$2"; exit "$1"
}
