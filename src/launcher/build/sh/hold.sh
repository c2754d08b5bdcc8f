# shellcheck shell=sh disable=SC2034,SC2154
# Gives these variables of the shell's own what their copies hold, or refuses. Where a shell expects a number, it would
# work out any other text as code.
pa_hold() {
  for _pa_item do
    eval "_pa_text=\${_pa_copy_$_pa_item-} _pa_has=\${_pa_copy_$_pa_item+1}; unset _pa_copy_$_pa_item"
    _pa_lack="this shell cannot change $_pa_item, and /usr/bin/env cannot stand in; use preargs run" # only whole
    _pa_lack="$_pa_item cannot be changed inside this script, since it is the shell's own" # only inline
    case $_pa_item:$_pa_text in
      DYLD_*) pa_hold_one && continue ;;
      IFS:* | PS?:* | *PWD:* | CDPATH:* | GLOBIGNORE:* | POSIXLY_CORRECT:*) ;; # only whole
      LC_* | HOSTNAME:* | HOSTTYPE:* | MACHTYPE:* | OSTYPE:* | SHELL:* | TERM:*) ;;
      *:*[!0123456789]*) pa_fail 125 "$_pa_lack" ;;
      COLUMNS:* | LINES:* | HISTSIZE:* | UID:* | EUID:* | USER_ID:*) ;; # only inline
      *) pa_fail 125 "$_pa_lack" ;; # only inline
    esac
    [ "$({ pa_hold_one && command -p printenv "$_pa_item"; } 2>/dev/null; command echo .)" = "${_pa_has:+$_pa_text
}." ] || pa_fail 125 "$_pa_lack"
    pa_hold_one 2>/dev/null
  done
}

# One that has its value already is only exported, which a read-only one allows. # only inline
pa_hold_one() {
  [ -n "$_pa_has" ] || { command unset -v "$_pa_item"; return; }
  eval "[ \"\${$_pa_item+=\$$_pa_item}\" = \"=\$_pa_text\" ]" && command export "${_pa_item?}" && return # only inline
  command export "$_pa_item=$_pa_text"
}
