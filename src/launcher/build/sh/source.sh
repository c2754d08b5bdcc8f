# shellcheck shell=sh disable=SC2034,SC2154
# shellcheck disable=SC1090,SC1091,SC2128,SC3028
{ _pa_self=${BASH_SOURCE:-$0} _pa_id=FINGERPRINT
  case $_pa_self in /*) ;; *) if [ -f "FIRST/$_pa_self" ]; then _pa_self=FIRST/$_pa_self; else _pa_self=SECOND/$_pa_self; fi ;; esac
  while [ -L "$_pa_self" ]; do _pa_path=$(command -p readlink "$_pa_self"); case $_pa_path in /*) _pa_self=$_pa_path ;; *) _pa_self=${_pa_self%/*}/$_pa_path ;; esac; done
  _pa_path=''; if [ -f "$_pa_self" ] && [ -f "${_pa_self%/*}/FILE" ]; then for _pa_path in 1 2 3; do command read -r _pa_path || break; done <"${_pa_self%/*}/FILE"; fi
  case $_pa_path in *"$_pa_id"*) . "${_pa_self%/*}/FILE" ;; esac; }
[ -z "${_pa_self+set}" ] || { command -p printf '%s\n' "MESSAGE" >&2; exit 125; }
