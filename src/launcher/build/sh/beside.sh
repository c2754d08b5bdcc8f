# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors host/disk.ts.
# Sets _pa_path to the relative path $1, taken from $_pa_dir.
pa_beside() {
  _pa_path=$_pa_dir _pa_todo=$1/
  while [ -n "$_pa_todo" ]; do
    _pa_head=${_pa_todo%%/*} _pa_todo=${_pa_todo#*/}
    case $_pa_head in '' | .) ;; ..) _pa_path=${_pa_path%/*} ;; *) _pa_path=$_pa_path/$_pa_head ;; esac
  done
  case $1 in */) _pa_path=$_pa_path/ ;; *) _pa_path=${_pa_path:-/} ;; esac
}
