# shellcheck shell=sh disable=SC2034,SC2154
# Sets _pa_quoted to $1 as one word for eval, in which nothing is expanded or run.
pa_quote() {
  _pa_todo=$1 _pa_quoted=
  while _pa_head=${_pa_todo%%\'*} && [ "$_pa_head" != "$_pa_todo" ]; do
    _pa_quoted=$_pa_quoted$_pa_head\'\\\'\' _pa_todo=${_pa_todo#*\'}
  done
  _pa_quoted=\'$_pa_quoted$_pa_todo\'
}
