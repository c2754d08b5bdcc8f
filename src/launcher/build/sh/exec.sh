# shellcheck shell=sh disable=SC2034,SC2154
# Becomes the command. It keeps the name that it was given, unless exec would not find it by that: ksh tries its builtins.
pa_exec() {
  case $1 in
    -*) ;;
    *) [ -z "${PATH-}" ] || [ -n "${KSH_VERSION-}" ] || exec "$@" ;;
  esac
  shift
  exec "$_pa_path" "$@"
}
