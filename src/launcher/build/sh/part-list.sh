# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors cli/shell.ts.
# Under EUC-TW, bash overlooks a quote two bytes after 8E. So there, empty quotes follow each such byte in _pa_quoted.
pa_part_list() {
  case $_pa_locale${LC_CTYPE-}${LANG-}${_pa_copy_LC_ALL-}${_pa_copy_LC_CTYPE-} in *[Ee][Uu][Cc]*[Tt][Ww]*) ;; *) return 0 ;; esac
  _pa_code=$(command -p printf '\216') _pa_todo=$_pa_quoted _pa_quoted=''
  while _pa_head=${_pa_todo%%"$_pa_code"*} && [ "$_pa_head" != "$_pa_todo" ]; do
    _pa_quoted=$_pa_quoted$_pa_head$_pa_code\'\"\"\' _pa_todo=${_pa_todo#*"$_pa_code"}
  done
  _pa_quoted=$_pa_quoted$_pa_todo
}
