# shellcheck shell=sh disable=SC2034,SC2154
# Says $2 with the names that the calls in $1 note, if they note any.
pa_tell() {
  _pa_names='' && eval "$1"
  [ -z "$_pa_names" ] || pa_say "$2$_pa_names"
}

pa_note() { case "$_pa_names " in *" $1 "*) ;; *) _pa_names="$_pa_names $1" ;; esac; }

# Notes $1 if it still has its inherited value.
pa_note_beaten() { pa_look_up "$1" && [ "${_pa_by%%@*}" = inherited ] && pa_note "$1"; }
