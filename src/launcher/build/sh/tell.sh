# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors launcher/run/loader.ts.
# Gives the warnings about loaded files, by the calls that were noted for that. $1 ends the one about inherited values.
pa_tell() {
  _pa_names='' && eval "$_pa_beaten"
  case ${_pa_names#, } in '') ;; *,*) pa_say "${_pa_names#, } come $1" ;; *) pa_say "${_pa_names#, } comes $1" ;; esac
  eval "$_pa_uses"
}

# Adds $1 to _pa_names, or fails if it is there already.
pa_note() { case $_pa_names, in *", $1,"*) return 1 ;; esac; _pa_names="$_pa_names, $1"; }

# Notes $1 if it still has its inherited value.
pa_note_beaten() { pa_look_up "$1" && [ "${_pa_by%%@*}" = inherited ] && pa_note "$1"; }
