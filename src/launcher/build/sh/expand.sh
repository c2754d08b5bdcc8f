# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors launcher/run/expand.ts, launcher/variable.ts and launcher/read/env-value.ts.
# Reads the escapes and fills in the variables of _pa_value, in one pass, so that neither is read again. Each turn takes
# _pa_head, which gives _pa_piece. _pa_depth counts the open words, and _pa_unused is that of the first that is not needed.
pa_expand() {
  _pa_rest=$_pa_value _pa_value='' _pa_depth=0 _pa_unused='' _pa_source='' _pa_gave=''
  while [ -n "$_pa_rest" ]; do
    _pa_head=${_pa_rest%%[\\\$\}]*}
    _pa_piece=$_pa_head _pa_skips=$_pa_unused
    [ -n "$_pa_head" ] || case $_pa_mark$_pa_rest in
      \"\\n*) _pa_head=\\n _pa_piece=$_pa_newline ;;
      \"\\t*) _pa_head=\\t _pa_piece=$_pa_tab ;;
      \"\\r*) pa_name_bytes && _pa_head=\\r _pa_piece=$_pa_cr ;;
      \"\\\"*) _pa_head=\\\" _pa_piece=\" ;;
      \"\\\\*) _pa_head=\\\\ _pa_piece=\\ ;;
      =\\\\*) _pa_head=\\\\ _pa_piece=\\\\ ;;
      \"\\\$* | =\\\$\{*) _pa_head=\\\$ _pa_piece=\$ ;;
      ?\\*) _pa_head=\\ _pa_piece=\\ ;;
      ?\$*) pa_expand_variable || _pa_head=\$ _pa_piece=\$ ;;
      *)
        _pa_head=\} _pa_piece=\}
        [ "$_pa_unused" != "$_pa_depth" ] || _pa_unused=''
        [ "$_pa_depth" -eq 0 ] || _pa_piece='' _pa_depth=$((_pa_depth - 1))
        ;;
    esac
    [ -n "$_pa_skips" ] || _pa_value=$_pa_value$_pa_piece _pa_gave=$_pa_gave$_pa_piece
    [ "${#_pa_value}" -le 1048576 ] || pa_bad_line 'a value grows past the limit of 1 MiB'
    case $_pa_source:$_pa_head in [!:]*\}) pa_see; _pa_source='' ;; esac
    _pa_rest=${_pa_rest#"$_pa_head"}
  done
  [ "$_pa_depth" -eq 0 ] || pa_bad_line "a \${ is never closed"
}

# Takes the opening of a variable, up to its } or its operator. It fails at a dollar that opens none.
# _pa_source is then the variable whose text, or fallback, gathers in _pa_gave up to the next }.
pa_expand_variable() {
  case $_pa_rest in \$\{[!0123456789]*) _pa_text=${_pa_rest#??} ;; *) return 1 ;; esac
  _pa_inner=${_pa_text%%[!"$_pa_chars"]*}
  for _pa_sign in \} :- - :+ + :\? \? ''; do case $_pa_text in "$_pa_inner$_pa_sign"*) break ;; esac; done
  [ -n "$_pa_inner" ] && [ -n "$_pa_sign" ] || return 1
  _pa_head="\${$_pa_inner$_pa_sign" _pa_piece=''
  [ "$_pa_sign" = \} ] || _pa_depth=$((_pa_depth + 1))
  [ -z "$_pa_unused" ] || return 0

  pa_look_up "$_pa_inner"
  [ "$_pa_inner" != "$_pa_key" ] || _pa_extends=1
  case $_pa_sign in *+) _pa_source='' ;; *) _pa_source=$_pa_inner _pa_gave='' ;; esac
  case $_pa_sign in :*) _pa_has=${_pa_found:+1} _pa_code='unset or empty' ;; *) _pa_code='not set' ;; esac
  case $_pa_has${_pa_sign#:} in
    *\}) _pa_piece=$_pa_found ;;
    1+ | -) ;;
    \?)
      _pa_text=${_pa_rest#"$_pa_head"} && _pa_text=${_pa_text%%\}*}
      _pa_lack=${_pa_lack:-$_pa_inner is $_pa_code${_pa_text:+: $_pa_text}} _pa_unused=$_pa_depth
      ;;
    *) _pa_piece=$_pa_found _pa_unused=$_pa_depth ;;
  esac
}
