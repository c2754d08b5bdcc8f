# shellcheck shell=sh disable=SC2034,SC2154
# Reads the .env file $2, for the source's line $1. With a third argument, a missing file is passed over.
pa_load() {
  [ -n "$2" ] || return 0
  _pa_place="line $1: $2"
  if [ ! -e "$2" ]; then
    _pa_head=$2
    while [ ! -e "$_pa_head" ] && [ "${_pa_head%/*}" != "$_pa_head" ]; do
      _pa_head=${_pa_head%/*}
    done
    if [ -d "$_pa_head" ] && [ ! -x "$_pa_head" ]; then pa_fail 125 "$_pa_place: permission denied"; fi
    [ $# -gt 2 ] || pa_fail 125 "$_pa_place: no such file or directory"
    return 0
  fi
  [ ! -d "$2" ] || pa_fail 125 "$_pa_place: is a folder, not a file"
  [ -r "$2" ] || pa_fail 125 "$_pa_place: permission denied"

  _pa_number=0 _pa_size=0 _pa_blank=' 	' _pa_newline='
'
  {
    while pa_next_line; do
      pa_assignment
    done
    # read drops NUL bytes without a word, but Linux tells how many bytes there were.
    if [ -r /proc/self/fdinfo/9 ] && read -r _pa_head _pa_text </proc/self/fdinfo/9 && [ "$_pa_head" = pos: ]; then
      [ "$_pa_text" -le "$_pa_size" ] || pa_fail 125 "$_pa_place: is binary or UTF-16, which sh cannot read"
    fi
  } <"$2" 9<&0
}
