# shellcheck shell=sh disable=SC2034,SC2154
# Applies each line. A plain one for a new variable is dealt with here, since in sh a call costs as much as the work.
# Only a name that has been checked is ever part of what eval reads. LC_ALL is C, so a range is one of bytes.
pa_read_lines() {
  while pa_next_line; do
    case $_pa_line in '' | '#'*) continue ;; esac
    _pa_start=$_pa_number _pa_key=${_pa_line%%=*} _pa_value=${_pa_line#*=} _pa_extends='' _pa_lack=''
    case $_pa_key in '' | "$_pa_line" | [0123456789_]* | *[!$_pa_chars]*) pa_read_name || continue ;; esac
    case $_pa_value in
      \"*[\"\\\$]*\" | \'*\'*\') pa_read_value ;;
      \"*\" | \'*\') _pa_value=${_pa_value#?} && _pa_value=${_pa_value%?} ;;
      [\'\`]* | *[!%-~]*) pa_read_value ;;
    esac
    case $_pa_lack:$_pa_key in
      [!:]* | :_ | :BASH_* | :BB_* | :COMP_* | :DYLD_* | :KSH_* | :LC_* | :POSIXLY_* | :USER_ID) pa_contest; continue ;;
      *_*) ;;
      *) case $_pa_shells in *" $_pa_key"[\ _]*) pa_contest; continue ;; esac ;;
    esac
    eval "[ -z \"\${$_pa_key+1}\" ] && _pa_by_$_pa_key=file _pa_at_$_pa_key=$_pa_start" || { pa_contest; continue; }
    command export "$_pa_key=$_pa_value" || exit 125
    _pa_made="$_pa_made _pa_by_$_pa_key _pa_at_$_pa_key" # only inline
  done
}

# Sets the line's variable, unless the value that it has wins. One that is only extended keeps its _pa_by.
pa_contest() {
  pa_look_up "$_pa_key"
  case $_pa_has$_pa_by:$_pa_extends:$_pa_how in
    [!1]* | 1default:* | 1file:* | 1inherited:*override*) _pa_by='file' ;;
    1inherited:1:* | 1step:1:*) ;;
    1inherited:*stage*) [ "$_pa_found" = "$_pa_value" ] || _pa_beaten="$_pa_beaten pa_note_beaten $_pa_key;"; return ;;
    *) return ;;
  esac
  [ -z "$_pa_lack" ] || pa_bad_line "$_pa_lack"
  pa_set "$_pa_by" "$_pa_key" "$_pa_value"
  eval "_pa_at_$_pa_key=$_pa_start"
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
