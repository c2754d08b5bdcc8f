# shellcheck shell=sh disable=SC2034,SC2154
# Sets _pa_path to the file that the command $1 names, or fails as env(1) would.
pa_find_command() {
  [ -n "$1" ] || pa_fail 127 'no command to run'
  _pa_todo=${PATH-/usr/bin:/bin}: _pa_code=127 _pa_text='command not found'
  while [ -n "$_pa_todo" ]; do
    _pa_head=${_pa_todo%%:*} _pa_todo=${_pa_todo#*:}
    case $1 in
      /*) _pa_path=$1 _pa_todo= ;;
      */*) _pa_path=./$1 _pa_todo= ;;
      *) _pa_path=${_pa_head:-.}/$1 ;;
    esac
    if [ -f "$_pa_path" ] && [ -x "$_pa_path" ]; then return; fi
    if [ -e "$_pa_path" ]; then _pa_code=126 _pa_text='permission denied'; fi
  done
  pa_fail "$_pa_code" "$1: $_pa_text"
}
