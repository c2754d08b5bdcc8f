# shellcheck shell=sh disable=SC2034,SC2154
# Reads the escapes and fills in the variables of _pa_value, in one pass, so that neither is read again.
# _pa_depth counts the open fallbacks, and _pa_unused is the depth of the first that is not needed.
pa_expand() {
  case $_pa_value in
    *[\\\$]*) ;;
    *) return ;;
  esac
  _pa_rest=$_pa_value _pa_value='' _pa_depth=0 _pa_unused=''
  while [ -n "$_pa_rest" ]; do
    _pa_head=${_pa_rest%%[\\\$\}]*}
    _pa_piece=$_pa_head _pa_skips=$_pa_unused
    [ -n "$_pa_head" ] || case $_pa_mark$_pa_rest in
      \"\\n*) _pa_head=\\n _pa_piece=$_pa_newline ;;
      \"\\t*) _pa_head=\\t _pa_piece=${_pa_blank# } ;;
      \"\\r*) pa_name_bytes && _pa_head=\\r _pa_piece=$_pa_cr ;;
      \"\\\"*) _pa_head=\\\" _pa_piece=\" ;;
      \"\\\\*) _pa_head=\\\\ _pa_piece=\\ ;;
      *) pa_expand_mark ;;
    esac
    [ -n "$_pa_skips" ] || _pa_value=$_pa_value$_pa_piece
    _pa_rest=${_pa_rest#"$_pa_head"}
  done
  [ "$_pa_depth" -eq 0 ] || pa_bad_line "a \${ is never closed"
}

# At a backslash, a dollar or a closing brace, sets _pa_head to what is taken, and _pa_piece to what that gives.
pa_expand_mark() {
  case $_pa_rest in
    \$\{[A-Za-z_]*) pa_expand_variable ;;
    \$*) _pa_head=\$ _pa_piece=\$ ;;
    \\*) _pa_head=\\ _pa_piece=\\ ;;
    *)
      _pa_head=\} _pa_piece=\}
      [ "$_pa_unused" != "$_pa_depth" ] || _pa_unused=
      [ "$_pa_depth" -eq 0 ] || _pa_piece='' _pa_depth=$((_pa_depth - 1))
      ;;
  esac
}

pa_expand_variable() {
  _pa_head=${_pa_rest#??}
  _pa_inner=${_pa_head%%[!A-Za-z0-9_]*}
  case ${_pa_head#"$_pa_inner"} in
    \}*)
      pa_look_up "$_pa_inner"
      _pa_head="\${$_pa_inner}" _pa_piece=$_pa_found
      ;;
    :-*)
      pa_look_up "$_pa_inner"
      _pa_head="\${$_pa_inner:-" _pa_piece=$_pa_found _pa_depth=$((_pa_depth + 1))
      [ -z "$_pa_found" ] || _pa_unused=${_pa_unused:-$_pa_depth}
      ;;
    *) _pa_head=\$ _pa_piece=\$ ;;
  esac
}
