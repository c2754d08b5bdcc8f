# shellcheck shell=sh disable=SC2034,SC2154
# Prints one line on stderr, with its control characters escaped.
pa_say() {
  _pa_todo="$_pa_name: $1" _pa_text=
  while _pa_head=${_pa_todo%%[[:cntrl:]]*} && [ "$_pa_head" != "$_pa_todo" ]; do
    _pa_todo=${_pa_todo#"$_pa_head"}
    _pa_code=$(command -p printf %04x "'${_pa_todo%"${_pa_todo#?}"}")
    case $_pa_code in
      0008) _pa_code=b ;;
      0009) _pa_code=t ;;
      000a) _pa_code=n ;;
      000c) _pa_code=f ;;
      000d) _pa_code=r ;;
      00[01]?) _pa_code=u$_pa_code ;;
      *) _pa_code="u{${_pa_code#00}}" ;;
    esac
    _pa_text=$_pa_text$_pa_head\\$_pa_code _pa_todo=${_pa_todo#?}
  done
  command -p printf '%s\n' "$_pa_text$_pa_todo" >&2
}
