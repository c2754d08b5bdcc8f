# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors launcher/run/stale.ts.
# Notes what the reference to _pa_source gave, for when its line is applied. If two differ, no later text suits both.
pa_see() {
  case $_pa_source:$_pa_notes in
    "$_pa_key":*) _pa_keeps=1 ;;
    *" $_pa_source;"*) eval "[ \"\$_pa_gave_$_pa_source\" = \"\$_pa_gave\" ] || _pa_gave_$_pa_source=''" ;;
    *) eval "_pa_gave_$_pa_source=\$_pa_gave" && _pa_notes="$_pa_notes pa_keep $_pa_source;" ;;
  esac
  _pa_made="$_pa_made _pa_gave_$_pa_source" # only inline
}

# Keeps the note of $1 for the value of _pa_key, in place of an earlier one. The length tells A_B and C from A and B_C.
pa_keep() {
  _pa_pair=${#_pa_key}_${_pa_key}_$1 && _pa_uses="$_pa_uses pa_tell_stale $_pa_key $1 $_pa_pair;"
  eval "_pa_was_$_pa_pair=\$_pa_gave_$1 _pa_for_$_pa_pair=\${_pa_since_$_pa_key:=$_pa_start}"
  _pa_made="$_pa_made _pa_was_$_pa_pair _pa_for_$_pa_pair" # only inline
}

# Warns once of $1 if it still has the value that the note $3 is for, and $2 has other text now, but not by cd.
pa_tell_stale() {
  [ "$2" != PWD ] && pa_look_up "$2" && [ -n "$_pa_found" ] &&
    eval "[ \"\$_pa_for_$3\" = \"\$_pa_since_$1\" ] && [ \"\$_pa_was_$3\" != \"\$_pa_found\" ]" &&
    pa_note "$1 $2" && pa_say "$1 still contains the old $2, which changed after $1 was loaded"
}
