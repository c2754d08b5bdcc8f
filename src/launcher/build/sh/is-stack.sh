# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors argv/scanner.ts.
# Whether $_pa_word is a stack of our letters. That is asked first, so that no part of an unknown stack is acted on.
pa_is_stack() {
  _pa_letters=${_pa_word#-} _pa_tail=''
  while [ -n "$_pa_letters" ]; do
    if ! pa_next_letter; then
      [ -z "$_pa_tail" ] || pa_fail 2 "option $_pa_word should be written ${_pa_word%"$_pa_tail"} ${_pa_tail#=}"
      _pa_letters='' && return 1
    fi
    case $_pa_takes in rest) break ;; next) _pa_tail=${_pa_tail:-$_pa_letters} ;; esac
  done
  _pa_letters=${_pa_word#-}
}
