# shellcheck shell=sh disable=SC2034,SC2154,SC2128,SC3028,SC3043
# Mirrors host/disk.ts and launcher/run/planner.ts.
# The letters are spelt out, since in bash 3.2 a range follows the locale.
_pa_chars=ABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789abcdefghijklmnopqrstuvwxyz
_pa_number=0 _pa_before=0 _pa_beaten='' _pa_uses='' _pa_tab='	' _pa_newline='
'

# Reads the .env file $2, for the source's line $1. $3 may say optional, override and stage. Messages call it $4, if given.
pa_load() {
  [ -n "$2" ] || return 0
  _pa_place="line $1: ${4:-$2}" _pa_how=$3 _pa_step=@$1@ _pa_head=$2 _pa_before=$_pa_number _pa_size=0 _pa_room=16384
  if [ ! -e "$2" ] || [ -d "$2" ]; then
    while [ ! -e "$_pa_head" ] && [ "${_pa_head%/*}" != "$_pa_head" ]; do _pa_head=${_pa_head%/*}; done
    [ -d "$2" ] || [ ! -d "$_pa_head" ] || [ -x "$_pa_head" ] || pa_fail 125 "$_pa_place: permission denied"
    case $3 in *optional*) return 0 ;; esac
    [ -d "$2" ] || pa_fail 125 "$_pa_place: no such file or directory"
    pa_fail 125 "$_pa_place: is a folder, not a file"
  fi
  [ -r "$2" ] || pa_fail 125 "$_pa_place: permission denied"

  # bash 3.2 misreads a pattern that has a character of IFS in it. A read-only IFS ends dash here. # only inline
  _pa_is_fixed='' # only inline
  if [ -n "${BASH_VERSINFO-}" ]; then local IFS='' 2>/dev/null || _pa_is_fixed=1; else local IFS=''; fi # only inline
  [ "${LC_ALL-}" = C ] || pa_fail 125 "$_pa_place: cannot be read while LC_ALL is read-only, unless that is C" # only inline
  {
    pa_read_lines
    # read drops NUL bytes without a word. Linux's /proc tells how many bytes there were, and so shows a UTF-16 file.
    if [ -r /proc/self/fdinfo/9 ] && pa_read </proc/self/fdinfo/9 && [ "${_pa_line%%:*}" = pos ]; then
      [ "${_pa_line##*"$_pa_tab"}" -le "$_pa_size" ] || pa_fail 125 "$_pa_place: is binary or UTF-16, which sh cannot read"
    fi
  } <"$2" 9<&0
}
