# shellcheck shell=sh disable=SC2034,SC2154,SC2128,SC3028,SC3043
# Looks up $1 for the loaded line _pa_start. Expanded again, that sees what it saw, but for the variable _pa_later.
pa_see() {
  pa_look_up "$1"
  case $_pa_later in
    '')
      eval "_pa_saw_${_pa_start}_$1=\$_pa_has=\$_pa_found" && _pa_reads="$_pa_reads $1"
      _pa_made="$_pa_made _pa_saw_${_pa_start}_$1 _pa_raw_$_pa_start _pa_mark_$_pa_start _pa_gave_$_pa_start" # only inline
      if [ "$1" = "$_pa_key" ]; then _pa_extends=1; else _pa_uses="$_pa_uses pa_note_stale $_pa_key $_pa_start $1;"; fi
      ;;
    "$1") ;;
    *) eval "_pa_text=\${_pa_saw_${_pa_start}_$1-\$_pa_has=\$_pa_found}" && _pa_has=${_pa_text%%=*} _pa_found=${_pa_text#*=} ;;
  esac
}

# pa_set for a value made from its own variable, and from $4 and on. If it holds the old text, it keeps that text's lines.
pa_extend() {
  eval "_pa_chain=\${_pa_since_$2-}" && _pa_in_front=''
  [ -z "$_pa_chain" ] || { pa_look_up "$2" && case $3 in ?*"$_pa_found") _pa_in_front=1 ;; *"$_pa_found"*) ;; *) _pa_chain='' ;; esac; }
  pa_set "$1" "$2" "$3" && eval "_pa_since_$2=$_pa_chain" && shift 3
  [ -z "$_pa_in_front" ] || for _pa_inner do
    pa_look_up "$_pa_inner" && eval "_pa_last_${_pa_chain}_$_pa_inner=\$_pa_has=\$_pa_found"
    _pa_made="$_pa_made _pa_last_${_pa_chain}_$_pa_inner" # only inline
  done
}

# Notes $1 if the loaded line $2 still counts for it, and would have given other text with what $3 is now, but not by cd.
pa_note_stale() {
  eval "_pa_value=\${_pa_raw_$2-} _pa_mark=\${_pa_mark_$2-} _pa_start=\${_pa_since_$1-}"
  [ -n "$_pa_value" ] && [ -n "$_pa_start" ] && [ "$_pa_start" -le "$2" ] && [ "$3" != PWD ] || return 0
  pa_look_up "$3" && eval "_pa_text=\${_pa_last_${_pa_start}_$3-\$_pa_saw_$2_$3}"
  [ -n "$_pa_has" ] && [ "1=$_pa_found" != "$_pa_text" ] || return 0
  [ -z "${BASH_VERSINFO-}" ] || local IFS='' 2>/dev/null # only inline
  _pa_start=$2 _pa_later=$3 && pa_expand
  eval "[ \"\$_pa_value\" = \"\$_pa_gave_$2\" ]" || pa_note "$1 (from $3)"
}
