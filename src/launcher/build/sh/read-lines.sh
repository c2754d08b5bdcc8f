# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors launcher/run/loader.ts.
# Applies each line. Only a name that has been checked is ever part of what eval reads. LC_ALL is C, so a range is one of bytes.
pa_read_lines() {
  while pa_next_line; do
    _pa_start=$_pa_number _pa_notes='' _pa_keeps='' _pa_extends='' _pa_lack=''
    pa_read_name || continue
    pa_read_value
    pa_contest
  done
}

# Sets the line's variable, unless the value that it has wins. One that is only extended keeps its _pa_by,
# to which a file adds its step, as it does for the same text.
pa_contest() {
  pa_look_up "$_pa_key"
  case $_pa_has$_pa_by:$_pa_extends:$_pa_how in
    1file*) [ -n "$_pa_extends" ] || [ "$_pa_found" = "$_pa_value" ] || _pa_by='file'; _pa_by=${_pa_by%"$_pa_step"}$_pa_step ;;
    [!1]* | 1default:* | 1inherited*:*override*) _pa_by=file$_pa_step ;;
    1inherited*:1:* | 1step:1:*) ;;
    1inherited*:*stage*)
      [ "$_pa_found" = "$_pa_value" ] || { _pa_beaten="$_pa_beaten pa_note_beaten $_pa_key;"; return; }
      _pa_made="$_pa_made _pa_by_$_pa_key" # only inline
      [ -n "$_pa_lack" ] || eval "_pa_by_$_pa_key=\${_pa_by%\"\$_pa_step\"}\$_pa_step"; return ;;
    *) return ;;
  esac
  [ -z "$_pa_lack" ] || pa_bad_line "$_pa_lack"
  pa_set "$_pa_by" "$_pa_key" "$_pa_value" "$_pa_keeps"
  eval "_pa_at_$_pa_key=$_pa_start;$_pa_notes"
}

# Sets _pa_found to the variable $1, _pa_has if it is set, and _pa_by to what set it.
pa_look_up() {
  case $1 in
    _pa_*) pa_bad_line 'names that start with _pa_ belong to this script' ;;
    PATH) [ -n "${_pa_by_PATH-}" ] || { pa_was_inherited PATH && _pa_by_PATH=inherited; } || unset PATH ;; # only whole
  esac
  pa_ref "$1"
  eval "_pa_found=\${$_pa_ref-} _pa_has=\${$_pa_ref+1} _pa_by=\${_pa_by_$1:-inherited}"
}

pa_bad_line() { pa_fail 125 "$_pa_place: line $((_pa_start - _pa_before)): $1"; }
