# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors launcher/read/dotenv.ts.
# Sets _pa_key, and _pa_value to what follows the =. It fails for a line that sets nothing.
pa_read_name() {
  pa_skip_blanks "$_pa_line"
  case $_pa_rest in export[[:blank:]]*) pa_skip_blanks "${_pa_rest#export}" && _pa_line=export$_pa_rest ;; esac
  case $_pa_line in export=*) _pa_rest=$_pa_line ;; esac
  case $_pa_rest in [.-]*) _pa_key='' ;; *) _pa_key=${_pa_rest%%[!."$_pa_chars"-]*} ;; esac
  _pa_text=${_pa_rest#"$_pa_key"} && pa_skip_blanks "$_pa_text"
  case ${_pa_key:+name}:$_pa_text in name:'#'*) _pa_rest=$_pa_key$_pa_text ;; esac
  case $_pa_rest in
    '' | '#'*) return 1 ;;
    =*) _pa_value=${_pa_rest#=} ;;
    *=*) pa_bad_line 'a name is ASCII letters, digits and _, with . and - after the first' ;;
    *) pa_bad_line 'expected NAME=value' ;;
  esac
  case $_pa_key in
    '') pa_bad_line 'there is no name before the =' ;;
    [0123456789]* | *[.-]*) pa_bad_line "sh cannot export $_pa_key, with a first digit, a . or a - in its name; use preargs run" ;;
    _pa_*) pa_look_up "$_pa_key" ;;
  esac
}

# Here and below, case comes first: cutting by a pattern takes quadratic time on a long value, even if it cuts nothing.
pa_skip_blanks() {
  case $1 in [[:blank:]]*) _pa_rest=${1#"${1%%[![:blank:]]*}"} ;; *) _pa_rest=$1 ;; esac
}

# Makes _pa_value what it stands for. _pa_mark is its quote, or = for none.
pa_read_value() {
  pa_skip_blanks "$_pa_value"
  case $_pa_rest in \"*) _pa_mark=\" ;; \'*) _pa_mark=\' ;; \`*) _pa_mark=\` ;; *) _pa_mark='=' ;; esac
  if [ "$_pa_mark" = '=' ]; then pa_bare_value; else pa_quoted_value; fi
  case $_pa_mark$_pa_value in [!\']*[\\\$]*) pa_expand ;; esac
}

# Trimmed, up to a blank and a #.
pa_bare_value() {
  case $_pa_value in *[[:blank:]]#*) pa_skip_blanks "${_pa_value%%[[:blank:]]#*}" ;; esac
  while :; do case $_pa_rest in *[[:blank:]]) _pa_rest=${_pa_rest%?} ;; *) break ;; esac; done
  _pa_value=$_pa_rest
  [ -z "${_pa_nbsp-}" ] || case $_pa_value in
    "$_pa_nbsp"* | *"$_pa_nbsp" | *"$_pa_nbsp#"*) pa_bad_line 'a no-break space stands for a space' ;;
  esac
}

# Up to the closing quote, on this line or a later one.
pa_quoted_value() {
  _pa_value='' _pa_rest=${_pa_rest#?}
  case $_pa_rest in *["$_pa_mark"\\]?*) ;; *"$_pa_mark") _pa_value=${_pa_rest%?} && return ;; esac
  while :; do
    case $_pa_rest in
      *["$_pa_mark"\\]*) _pa_head=${_pa_rest%%["$_pa_mark"\\]*} && _pa_rest=${_pa_rest#"$_pa_head"} ;;
      *) _pa_head=$_pa_rest _pa_rest='' ;;
    esac
    _pa_value=$_pa_value$_pa_head
    case $_pa_mark$_pa_rest in
      ?"$_pa_mark"*) break ;;
      \"\\\"*) _pa_value=$_pa_value\\\" _pa_rest=${_pa_rest#??} ;;
      \"\\\\*) _pa_value=$_pa_value\\\\ _pa_rest=${_pa_rest#??} ;;
      ?\\*) _pa_value=$_pa_value\\ _pa_rest=${_pa_rest#?} ;;
      *)
        pa_next_line quoted || pa_bad_line 'a quote is never closed'
        _pa_value=$_pa_value$_pa_newline _pa_rest=$_pa_line
        ;;
    esac
  done
  pa_skip_blanks "${_pa_rest#?}"
  case $_pa_mark in \") _pa_text='single quotes or \"' ;; *) _pa_text='double quotes' ;; esac
  case $_pa_rest in [!\#]*) pa_bad_line "there is text after the closing quote; quote the whole value, and for a $_pa_mark in it use $_pa_text" ;; esac
}
