# shellcheck shell=sh disable=SC2034,SC2154
# Reads a line of a .env file into _pa_line.
pa_next_line() {
  if IFS= read -r _pa_line; then
    _pa_size=$((_pa_size + 1))
  elif [ -z "$_pa_line" ]; then
    return 1
  fi
  _pa_number=$((_pa_number + 1))
  case $_pa_line in
    *[!"$_pa_blank"!-~]*) pa_unusual_line ;;
    *) _pa_size=$((_pa_size + ${#_pa_line})) ;;
  esac
  [ "$_pa_size" -le 1048576 ] || pa_fail 125 "$_pa_place: is longer than the limit of 1 MiB"
}

# Takes a byte-order mark and a CR off a line that is not plain ASCII, and refuses what is not UTF-8.
pa_unusual_line() {
  _pa_locale=${LC_ALL+=$LC_ALL}
  LC_ALL=C
  pa_name_bytes
  _pa_size=$((_pa_size + ${#_pa_line}))
  [ "$_pa_number" -gt 1 ] || _pa_line=${_pa_line#"$_pa_bom"}
  _pa_line=${_pa_line%"$_pa_cr"}
  case " $_pa_line " in
    *[$_pa_never]* | *[$_pa_leads][!$_pa_tails]* | *[$_pa_of3$_pa_of4]?[!$_pa_tails]* | *[$_pa_of4]??[!$_pa_tails]* | \
      *[!$_pa_leads$_pa_tails][$_pa_tails]* | *[$_pa_of2]?[$_pa_tails]* | *[$_pa_of3]??[$_pa_tails]* | \
      *[$_pa_of4]???[$_pa_tails]* | *$_pa_short3* | *$_pa_short4* | *$_pa_half* | *$_pa_past*)
      pa_fail 125 "$_pa_place: line $_pa_number: is not UTF-8, which is all that sh can read" ;;
    *"$_pa_cr"*) pa_fail 125 "$_pa_place: line $_pa_number: has a CR with no LF, which sh cannot read" ;;
  esac
  if [ -n "$_pa_locale" ]; then { LC_ALL=${_pa_locale#=}; } 2>/dev/null; else unset LC_ALL; fi
}
