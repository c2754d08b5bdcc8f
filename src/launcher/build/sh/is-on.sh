# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors argv/option.ts.
# Whether a flag's variable turns it on.
pa_is_on() {
  case $1 in
    '' | 0 | [Ff][Aa][Ll][Ss][Ee] | [Nn][Oo] | [Oo][Ff][Ff]) return 1 ;;
  esac
}
