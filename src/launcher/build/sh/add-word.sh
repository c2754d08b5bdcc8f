# shellcheck shell=sh disable=SC2034,SC2154
# Adds $1 to the words of the command.
pa_add_word() {
  pa_quote "$1"
  _pa_words="$_pa_words $_pa_quoted"
}
