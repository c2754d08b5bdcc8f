# shellcheck shell=sh disable=SC2034,SC2154
# Sets _pa_text to the arguments, with commas between them.
pa_join() {
  _pa_text=
  for _pa_item do
    _pa_text=$_pa_text,$_pa_item
  done
  _pa_text=${_pa_text#,}
}
