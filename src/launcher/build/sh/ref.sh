# shellcheck shell=sh disable=SC2034,SC2154
# Sets _pa_ref to the name under which the variable $1 is kept. One of the shell's own is kept in a copy until the end.
pa_ref() {
  _pa_ref=$1
  pa_is_shells "$1" || return 0
  _pa_ref=_pa_copy_$1
  case " ${_pa_copied-} " in
    *" $1 "*) return ;;
  esac
  _pa_copied="${_pa_copied-} $1"
  if pa_was_inherited "$1" && _pa_inherited=$(command -p printenv "$1" && echo .); then
    eval "$_pa_ref=\${_pa_inherited%??}"
  fi
}
