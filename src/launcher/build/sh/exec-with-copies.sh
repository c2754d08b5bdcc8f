# shellcheck shell=sh disable=SC2034,SC2154
# Becomes the command, with the shell's own variables as the steps left them. env -S fills them in from their
# exported copies, so that no value is on a command line. Without it, the shell has to hold them itself.
pa_exec_with_copies() {
  _pa_removed='' _pa_added='' _pa_changed=''
  for _pa_item in ${_pa_copied-}; do
    eval "_pa_by=\${_pa_by_$_pa_item-} _pa_has=\${_pa_copy_$_pa_item+1}"
    [ -n "$_pa_by" ] || continue
    _pa_changed="$_pa_changed $_pa_item" _pa_removed="$_pa_removed -u $_pa_item -u _pa_copy_$_pa_item"
    [ -z "$_pa_has" ] || _pa_added="$_pa_added $_pa_item=\${_pa_copy_$_pa_item}"
  done
  case $_pa_changed:$1 in
    :* | *=* | *:-*) ;;
    *) if /usr/bin/env -S '/bin/sh -c :' 2>/dev/null; then exec /usr/bin/env -S "$_pa_removed$_pa_added" "$@"; fi ;;
  esac
  for _pa_item in $_pa_changed; do
    eval "_pa_text=\${_pa_copy_$_pa_item-} _pa_has=\${_pa_copy_$_pa_item+1}"
    unset "_pa_copy_$_pa_item"
    [ "$({ pa_hold && command -p printenv "$_pa_item"; } 2>/dev/null; echo .)" = "${_pa_has:+$_pa_text
}." ] || pa_fail 125 "this shell cannot change $_pa_item, and /usr/bin/env cannot stand in; use preargs run"
    pa_hold 2>/dev/null
  done
  pa_exec "$@"
}

pa_hold() {
  if [ -n "$_pa_has" ]; then export "$_pa_item=$_pa_text"; else unset "$_pa_item"; fi
}
