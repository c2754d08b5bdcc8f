# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors argv/sh-quote.ts.
# As pa_quote, for a list that the script reads in its own locale. Under GB18030, bash overlooks a quote after a byte beyond
# ASCII and a digit, so empty quotes part those two.
pa_quote_item() {
  _pa_todo=$1 _pa_quoted=\'
  while :; do
    _pa_head=${_pa_todo%%\'*} && _pa_text=$_pa_head
    case $_pa_head in *[![:print:]][0123456789])
      for _pa_code in 0 1 2 3 4 5 6 7 8 9; do case $_pa_head in *"$_pa_code") break ;; esac; done
      _pa_text=${_pa_head%?}\'\"\"\'$_pa_code ;;
    esac
    _pa_quoted=$_pa_quoted$_pa_text\'
    [ "$_pa_head" != "$_pa_todo" ] || return 0
    _pa_quoted=$_pa_quoted\\\'\' _pa_todo=${_pa_todo#*\'}
  done
}
