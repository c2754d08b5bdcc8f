# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors argv/one-line.ts.
# Prints one line on stderr, with its control characters escaped. In mksh printf is a program, which a long variable keeps from starting.
pa_say() {
  _pa_todo="$_pa_name: $1" _pa_text=''
  _pa_said=1 # only strict
  while _pa_head=${_pa_todo%%[[:cntrl:]]*} && [ "$_pa_head" != "$_pa_todo" ]; do
    _pa_todo=${_pa_todo#"$_pa_head"}
    _pa_code=$(command -p printf u%04x "'${_pa_todo%"${_pa_todo#?}"}")
    case $_pa_code in u0009) _pa_code=t ;; u000a) _pa_code=n ;; u000d) _pa_code=r ;; esac
    _pa_text=$_pa_text$_pa_head\\$_pa_code _pa_todo=${_pa_todo#?}
  done
  command -p printf '%s\n' "$_pa_text$_pa_todo" >&2 2>/dev/null || command -p builtin print -r -- "$_pa_text$_pa_todo" >&2
}
