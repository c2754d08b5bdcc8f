# shellcheck shell=sh disable=SC2034,SC2154,SC3043
# Reads a line into _pa_line, with its blanks.
pa_read() {
  # Where IFS is read-only, bash still has REPLY for that. # only inline
  [ -z "$_pa_is_fixed" ] || { local REPLY; command read -r; _pa_code=$? _pa_line=$REPLY; return "$_pa_code"; } # only inline
  IFS='' command read -r _pa_line
}

# Reads the next line into _pa_line, or fails at the end. The last line may have no line break. $1 may say quoted.
pa_next_line() {
  pa_read || { [ -n "$_pa_line" ] && _pa_size=$((_pa_size - 1)); } || return
  _pa_number=$((_pa_number + 1)) _pa_size=$((_pa_size + ${#_pa_line} + 1))
  [ "$_pa_size" -le "$_pa_room" ] || pa_check_size
  case $_pa_line in *[!\ -~"$_pa_tab"]*) pa_unusual_line "${1-}" ;; esac
}

# Reading up to the limit is slow, so a file that outgrows the usual room is measured. A pipe can only be counted.
pa_check_size() {
  _pa_room=1048576
  if [ "$_pa_size" -gt "$_pa_room" ] || [ -n "$(command -p find -L /dev/stdin -size "+${_pa_room}c" 2>/dev/null)" ]; then
    pa_fail 125 "$_pa_place: is longer than the limit of 1 MiB"
  fi
}
