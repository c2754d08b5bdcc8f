# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors launcher/run/planner.ts and host/disk.ts.
# Changes to the folder $2, for the source's line $1. A ./ before it keeps CDPATH and "-" out of that.
pa_enter() {
  case $2 in '') return ;; /*) _pa_path=$2 ;; *) _pa_path=./$2 ;; esac
  [ -e "$_pa_path" ] || pa_fail 125 "line $1: ${3:-$2}: no such file or directory"
  [ -d "$_pa_path" ] || pa_fail 125 "line $1: ${3:-$2}: is not a folder"
  command cd -P "$_pa_path" 2>/dev/null || pa_fail 125 "line $1: ${3:-$2}: permission denied"
  command export PWD
  _pa_copied="$_pa_copied PWD " _pa_copy_PWD=$PWD _pa_by_PWD=step # only copies
}
