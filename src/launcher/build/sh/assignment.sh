# shellcheck shell=sh disable=SC2034,SC2154
# Acts on the line of a .env file that is in _pa_line, and on those that its quotes span.
pa_assignment() {
  _pa_start=$_pa_number
  pa_skip_blanks "$_pa_line"
  case $_pa_rest in
    '' | '#'*) return ;;
    export["$_pa_blank"]*)
      pa_skip_blanks "${_pa_rest#export}"
      case $_pa_rest in
        =*) _pa_rest=export$_pa_rest ;;
      esac
      ;;
  esac
  _pa_key=${_pa_rest%%[!A-Za-z0-9_]*}
  pa_skip_blanks "${_pa_rest#"$_pa_key"}"
  case $_pa_key$_pa_rest in
    [0-9=]* | "$_pa_key" | "$_pa_key"[!=]*) pa_bad_line 'expected NAME=value, with only letters, digits and _ in the name' ;;
  esac

  _pa_value=${_pa_rest#=}
  pa_skip_blanks "$_pa_value"
  case $_pa_rest in
    [\"\'\`]*) pa_quoted_value ;;
    *) pa_bare_value ;;
  esac
  [ "$_pa_mark" = \' ] || pa_expand

  pa_look_up "$_pa_key"
  eval "_pa_by=\${_pa_by_$_pa_key-}"
  case $_pa_has:$_pa_by in
    :* | *:default | *:file) pa_set file "$_pa_key" "$_pa_value" ;;
  esac
}

# Here and below, case comes first: cutting by a pattern takes quadratic time on a long value, even if it cuts nothing.
pa_skip_blanks() {
  case $1 in
    ["$_pa_blank"]*) _pa_rest=${1#"${1%%[!"$_pa_blank"]*}"} ;;
    *) _pa_rest=$1 ;;
  esac
}

pa_bad_line() {
  pa_fail 125 "$_pa_place: line $_pa_start: $1"
}

# Trimmed, up to a blank and a #.
pa_bare_value() {
  case $_pa_value in
    *["$_pa_blank"]#*) _pa_value=${_pa_value%%["$_pa_blank"]#*} ;;
  esac
  pa_skip_blanks "$_pa_value"
  _pa_value=$_pa_rest _pa_mark=
  while :; do
    case $_pa_value in
      *["$_pa_blank"]) _pa_value=${_pa_value%?} ;;
      *) break ;;
    esac
  done
  [ -z "${_pa_nbsp-}" ] || case $_pa_value in
    "$_pa_nbsp"* | *"$_pa_nbsp" | *"$_pa_nbsp#"*) pa_bad_line 'a no-break space stands for a space' ;;
  esac
}

pa_quoted_value() {
  case $_pa_rest in
    \"*) _pa_mark=\" ;;
    \'*) _pa_mark=\' ;;
    *) _pa_mark=\` ;;
  esac
  _pa_value='' _pa_rest=${_pa_rest#?}
  case $_pa_rest in
    *["$_pa_mark"\\]?*) ;;
    *"$_pa_mark") _pa_value=${_pa_rest%?} _pa_rest=$_pa_mark ;;
  esac
  while :; do
    _pa_head=${_pa_rest%%["$_pa_mark"\\]*}
    _pa_value=$_pa_value$_pa_head _pa_rest=${_pa_rest#"$_pa_head"}
    case $_pa_mark$_pa_rest in
      ?"$_pa_mark"*) break ;;
      \"\\\"*) _pa_value=$_pa_value\\\" _pa_rest=${_pa_rest#??} ;;
      \"\\\\*) _pa_value=$_pa_value\\\\ _pa_rest=${_pa_rest#??} ;;
      ?\\*) _pa_value=$_pa_value\\ _pa_rest=${_pa_rest#?} ;;
      *)
        pa_next_line || pa_bad_line 'a quote is never closed'
        _pa_value=$_pa_value$_pa_newline _pa_rest=$_pa_line
        ;;
    esac
  done
  pa_skip_blanks "${_pa_rest#?}"
  case $_pa_rest in
    [!\#]*) pa_bad_line 'there is text after the closing quote' ;;
  esac
}

# Sets _pa_found to the variable $1, and _pa_has if it is set. A PATH that the shell made up is none.
pa_look_up() {
  case $1 in
    _pa_*) pa_bad_line 'names that start with _pa_ belong to this script' ;;
    PATH) [ -n "${_pa_by_PATH-}" ] || pa_was_inherited PATH || unset PATH ;;
  esac
  pa_ref "$1"
  eval "_pa_found=\${$_pa_ref-} _pa_has=\${$_pa_ref+1}"
}
