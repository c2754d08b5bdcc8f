# shellcheck shell=sh disable=SC2034,SC2154
# Becomes the command, with the shell's own variables as the steps left them. env -S fills them in from their exported
# copies, so that no value is on a command line. It returns if env cannot do that, or is not needed, as for DYLD_.
pa_exec_by_env() {
  _pa_removed='' _pa_added='' _pa_text=''
  for _pa_item in $_pa_changed; do
    case $_pa_item in DYLD_*) ;; *) _pa_text=needed ;; esac
    _pa_removed="$_pa_removed -u $_pa_item -u _pa_copy_$_pa_item"
    eval "_pa_has=\${_pa_copy_$_pa_item+1}; command export _pa_copy_$_pa_item"
    [ -z "$_pa_has" ] || _pa_added="$_pa_added $_pa_item=\${_pa_copy_$_pa_item}"
  done
  case $_pa_text:$1 in :* | *=*) return ;; esac
  if /usr/bin/env -S '/bin/sh -c :' 2>/dev/null; then exec /usr/bin/env -S "$_pa_removed$_pa_added" "$@"; fi
}
