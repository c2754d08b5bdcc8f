# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors host/next-in-path.ts.
# Sets _pa_path to the file that the command $1 names, or fails as env(1) would. Messages call it $3, if given.
# In PATH it passes over the launcher $2, and over another launcher that stands before that and so has had its turn.
# shellcheck disable=SC3013
pa_find_command() {
  [ -n "$1" ] || pa_fail 127 'no command to run'
  _pa_todo=${PATH-/usr/bin:/bin}: _pa_code=127 _pa_text='command not found' _pa_path='' _pa_met=''
  case $1 in /*) _pa_todo=: && set -- "$1" '' "$3" ;; */*) _pa_todo=.: && set -- "$1" '' "$3" ;; esac
  while [ -n "$_pa_todo" ]; do
    _pa_head=${_pa_todo%%:*} _pa_todo=${_pa_todo#*:}
    case $1 in /*) _pa_head=$1 ;; *) _pa_head=${_pa_head:-.}/$1 ;; esac
    if [ ! -e "$_pa_head" ]; then
      continue
    elif [ ! -f "$_pa_head" ] || [ ! -x "$_pa_head" ]; then
      _pa_code=126 _pa_text='permission denied'
    elif ! [ "$_pa_head" -ef "$2" ]; then
      _pa_path=${_pa_path:-$_pa_head}
      [ -z "$_pa_met" ] && [ "${2##*/}" = "$1" ] || return 0
    elif [ -z "$_pa_met" ]; then
      [ -z "$_pa_path" ] || command -p head -n 2 "$_pa_path" | command -p grep -q '^#.*preargs' || command -p grep -q preargs/run "$_pa_path" || return 0
      _pa_met=1 _pa_path=''
    fi
  done
  [ -z "$_pa_met" ] || _pa_code=127 _pa_text='command not found, but for this launcher itself'
  [ -n "$_pa_path" ] || pa_fail "$_pa_code" "${3:-$1}: $_pa_text"
}
