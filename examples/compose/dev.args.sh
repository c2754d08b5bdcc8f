# Built by preargs for the inline block of dev. Edit that file, and build again.
# shellcheck shell=sh
[ "${_pa_id-}" = 4bcfda84dcb9 ] || { command -p printf '%s\n' "dev: dev.args.sh is missing, or was not built with this script; run preargs build --inline" >&2; exit 125; }
{ _pa_flags=$- && set +aeuvx; } 2>/dev/null; _pa_again='set +a'
_pa_made=" _pa_all_f _pa_beaten _pa_before _pa_bom _pa_by _pa_changed _pa_chars _pa_code _pa_copied _pa_copy_LC_ALL\
 _pa_copy_LC_CTYPE _pa_cr _pa_depth _pa_dir _pa_extends _pa_flag _pa_found _pa_gave _pa_half _pa_has _pa_head\
 _pa_how _pa_inner _pa_is_fixed _pa_item _pa_keeps _pa_key _pa_lack _pa_leads _pa_left _pa_letters _pa_line\
 _pa_locale _pa_mark _pa_name _pa_names _pa_nbsp _pa_never _pa_newline _pa_notes _pa_number _pa_of2 _pa_of3 _pa_of4\
 _pa_on_f _pa_pair _pa_past _pa_piece _pa_place _pa_quoted _pa_ref _pa_rest _pa_room _pa_shells _pa_short3\
 _pa_short4 _pa_sign _pa_size _pa_skips _pa_source _pa_start _pa_step _pa_tab _pa_tail _pa_tails _pa_takes _pa_text\
 _pa_todo _pa_typed_env _pa_typed_f _pa_unused _pa_uses _pa_value _pa_value_env _pa_value_f _pa_value_help _pa_word" && eval "unset$_pa_made"
# Text is bytes from here on. If LC_ALL is read-only, a plain assignment would end the shell.
_pa_locale="${LC_ALL+=$LC_ALL}"
case $_pa_locale in '=C') ;; '') command export LC_ALL=C || : ;; *) ! (LC_ALL=C) || LC_ALL=C ;; esac 2>/dev/null
# shellcheck disable=SC2034,SC3041,SC3043,SC2154,SC2128,SC2194,SC2195,SC3028,SC3044,SC2317
{
case $_pa_flags in *E*) set +E ;; esac
case a in A) shopt -u nocasematch && _pa_again="shopt -s nocasematch; $_pa_again" ;; esac
pa_steps() {
  # Line 16: override? ./.env.{env}
  pa_beside "./.env.${_pa_value_env}"
  pa_load 16 "${_pa_path}" "optional ${_pa_typed_env:+override}"
  # Line 17: PROJECT_DIR = {.}
  pa_set step PROJECT_DIR "${_pa_dir:-/}"
}

pa_results() {
  command unset -v opt_env opt_f opt_help opts_f || exit 125
  opt_env=$_pa_value_env
  opt_f=$_pa_value_f
  opt_help=${_pa_value_help#0}
  if [ -n "$_pa_typed_f" ]; then
    _pa_quoted=${_pa_all_f# }
  else
    if [ -n "$_pa_on_f" ]; then pa_quote_item "$_pa_value_f"; else _pa_quoted=''; fi
  fi
  pa_part_list; opts_f=$_pa_quoted
}

pa_take_env() {
  case $1 in
    local | prod) ;;
    *) pa_fail 2 "invalid value \"$1\" for --env: expected one of local, prod" ;;
  esac
  _pa_value_env=$1 _pa_typed_env=1
}

pa_take_f() {
  pa_quote_item "$1"
  _pa_value_f=$1 _pa_on_f=1 _pa_typed_f=1 _pa_all_f="$_pa_all_f $_pa_quoted"
}

pa_take_help() {
  command -p printf '%s\n' "Usage: dev [options] [<command> [args...]]
  -e, --env <name>   stage [choices: local, prod] [default: local]
  -f <file>...       more compose files
  -h, --help         show this help

Commands:
  up      start in the background
  shell   open a shell in the web container
  test    run pytest in a new one
Any other goes to docker compose. With none, it is ps."
  pa_reset_locale; exit 0
}

pa_next_letter() {
  case $_pa_letters in
    e*) _pa_flag=-e _pa_takes=next ;;
    f*) _pa_flag=-f _pa_takes=next ;;
    h*) _pa_flag=-h _pa_takes='' ;;
    *) return 1 ;;
  esac
  _pa_letters=${_pa_letters#"${_pa_flag#-}"}
}

pa_main() {
  _pa_name=dev
  [ "${LC_ALL-}" = C ] || { _pa_text=$(command -p printf '\344\270\255') && [ "${#_pa_text}" != 2 ]; } || pa_fail 125 "LC_ALL is read-only, and words would be misread in this locale"
  _pa_value_env=local _pa_typed_env=''
  _pa_value_f='' _pa_on_f='' _pa_typed_f='' _pa_all_f=''
  _pa_value_help=''
  _pa_letters=''
  while :; do
    if [ -n "$_pa_letters" ]; then
      pa_next_letter
    else
      case ${1-} in -?*) _pa_word=$1 _pa_flag=$1 && shift ;; *) break ;; esac
    fi
    case $_pa_flag in
      --env=*) pa_take_env "${_pa_word#*=}" ;;
      -e | --env)
        [ "$#" -gt 0 ] || pa_fail 2 "option $_pa_word needs an argument"
        case $1 in -[!0123456789]*) pa_fail 2 "option $_pa_word needs an argument, not $1; if you mean that, write --env=$1" ;; esac
        pa_take_env "$1"; shift
        ;;
      -f)
        [ "$#" -gt 0 ] || pa_fail 2 "option $_pa_word needs an argument"
        case $1 in -[!0123456789]*) pa_fail 2 "option $_pa_word needs an argument, not $1" ;; esac
        pa_take_f "$1"; shift
        ;;
      -h | --help) pa_take_help ;;
      --help=*) pa_fail 2 "option $_pa_word takes no argument" ;;
      --) break ;;
      *) if ! pa_is_stack; then pa_unknown_option "$_pa_word" -e --env -f -h --help; fi ;;
    esac
  done
  _pa_left=$#
  pa_check_self "# Written by preargs build --inline for dev."
  pa_locate .
  pa_steps
  pa_tell "from the environment, not from the stage's file; to let the file win, change load to override"
  pa_results
  return 0
}

# Prints one line on stderr, with its control characters escaped. In mksh printf is a program, which a long variable keeps from starting.
pa_say() {
  _pa_todo="$_pa_name: $1" _pa_text=''
  while _pa_head=${_pa_todo%%[[:cntrl:]]*} && [ "$_pa_head" != "$_pa_todo" ]; do
    _pa_todo=${_pa_todo#"$_pa_head"}
    _pa_code=$(command -p printf u%04x "'${_pa_todo%"${_pa_todo#?}"}")
    case $_pa_code in u0009) _pa_code=t ;; u000a) _pa_code=n ;; u000d) _pa_code=r ;; esac
    _pa_text=$_pa_text$_pa_head\\$_pa_code _pa_todo=${_pa_todo#?}
  done
  command -p printf '%s\n' "$_pa_text$_pa_todo" >&2 2>/dev/null || command -p builtin print -r -- "$_pa_text$_pa_todo" >&2
}

# Says $2, and exits with the status $1. The script around a block may have an EXIT trap.
pa_fail() {
  pa_say "$2"; pa_reset_locale; exit "$1"
}

# Sets _pa_quoted to $1 as one word for eval, in which nothing is expanded or run.
pa_quote() {
  _pa_todo=$1 _pa_quoted=
  while _pa_head=${_pa_todo%%\'*} && [ "$_pa_head" != "$_pa_todo" ]; do
    _pa_quoted=$_pa_quoted$_pa_head\'\\\'\' _pa_todo=${_pa_todo#*\'}
  done
  _pa_quoted=\'$_pa_quoted$_pa_todo\'
}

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

# Under EUC-TW, bash overlooks a quote two bytes after 8E. So there, empty quotes follow each such byte in _pa_quoted.
pa_part_list() {
  case $_pa_locale${LC_CTYPE-}${LANG-}${_pa_copy_LC_ALL-}${_pa_copy_LC_CTYPE-} in *[Ee][Uu][Cc]*[Tt][Ww]*) ;; *) return 0 ;; esac
  _pa_code=$(command -p printf '\216') _pa_todo=$_pa_quoted _pa_quoted=''
  while _pa_head=${_pa_todo%%"$_pa_code"*} && [ "$_pa_head" != "$_pa_todo" ]; do
    _pa_quoted=$_pa_quoted$_pa_head$_pa_code\'\"\"\' _pa_todo=${_pa_todo#*"$_pa_code"}
  done
  _pa_quoted=$_pa_quoted$_pa_todo
}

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

# Refuses the option $1, and names the nearest of the other arguments. One edit is allowed for every three letters.
pa_unknown_option() {
  _pa_text=$(pa_reset_locale; command -p awk '
    function essence(word) { sub(/^--?/, "", word); return tolower(word) }
    function least(a, b) { return a < b ? a : b }
    function distance(a, b,   d, i, j) {
      for (i = 0; i <= length(a); i++) for (j = 0; j <= length(b); j++) {
        if (!i || !j) { d[i, j] = i + j; continue }
        d[i, j] = least(least(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (substr(a, i, 1) != substr(b, j, 1)))
        if (i > 1 && j > 1 && substr(a, i - 1, 2) == substr(b, j, 1) substr(b, j - 1, 1))
          d[i, j] = least(d[i, j], d[i - 2, j - 2] + 1)
      }
      return d[length(a), length(b)]
    }
    BEGIN {
      typed = ARGV[2]; sub(/=.*/, "", typed); typed = essence(typed)
      allowed = length(typed) > 64 ? -1 : int(length(typed) / 3)
      for (n = 3; n < ARGC && allowed >= 0; n++) {
        edits = distance(typed, essence(ARGV[n]))
        if (edits <= allowed) { hint = "; did you mean " ARGV[n] "?"; allowed = edits - 1 }
      }
      print hint
    }' options "$@" 2>/dev/null)
  pa_fail 2 "unknown option $1$_pa_text"
}

# Refuses unless the file _pa_self has the line $1 of this block. Outside bash, a sourced script has its caller's $0.
pa_check_self() {
  [ -z "${BASH_SOURCE-}" ] && [ -f "$_pa_self" ] || return 0
  while command read -r _pa_line; do case $_pa_line in *"$1"*) return 0 ;; esac; done <"$_pa_self"
  pa_fail 125 'cannot tell in which folder this script is, since it was sourced; run it, or source it in bash'
}

# Sets _pa_path to the relative path $1, taken from $_pa_dir.
pa_beside() {
  _pa_path=$_pa_dir _pa_todo=$1/
  while [ -n "$_pa_todo" ]; do
    _pa_head=${_pa_todo%%/*} _pa_todo=${_pa_todo#*/}
    case $_pa_head in '' | .) ;; ..) _pa_path=${_pa_path%/*} ;; *) _pa_path=$_pa_path/$_pa_head ;; esac
  done
  case $1 in */) _pa_path=$_pa_path/ ;; *) _pa_path=${_pa_path:-/} ;; esac
}

# Sets _pa_dir to the source's folder, with no slash at its end. $1 leads there from this script's own.
# Only a link costs a subprocess. The dot after each keeps a line break that ends a name.
pa_locate() {
  [ -f "$_pa_self" ] || pa_fail 125 'cannot tell in which folder this script is; start it by its full path'
  _pa_path=$_pa_self _pa_dir=''
  while [ -L "$_pa_path" ]; do
    _pa_text=$(command -p readlink "$_pa_path" && command echo .) || pa_fail 125 "cannot follow the link $_pa_path"
    case $_pa_text in /*) _pa_path=${_pa_text%??} ;; *) _pa_path=${_pa_path%/*}/${_pa_text%??} ;; esac
  done
  _pa_head=${_pa_path%/*} _pa_path=${_pa_path%/*}
  while [ -n "$_pa_head" ] && [ ! -L "$_pa_head" ]; do _pa_head=${_pa_head%/*}; done
  if [ -n "$_pa_head" ]; then
    _pa_text=$(command cd -P "$_pa_path" && command pwd -P && command echo .) || pa_fail 125 "cannot enter $_pa_path"
    _pa_path=${_pa_text%??}
  fi
  pa_beside "$_pa_path/$1"
  _pa_dir=${_pa_path%/}
}

# The variables that some shell sets by itself, holds read-only or acts on, and those that macOS hides from env.
_pa_copied='' _pa_changed='' _pa_shells=" _ BASH_* BASHOPTS BASHPID BB_ASH_VERSION CDPATH COLUMNS COMP_WORDBREAKS \
DIRSTACK DYLD_* EPOCHREALTIME EPOCHSECONDS EUID EXECIGNORE EXECSHELL FUNCNAME FUNCNEST GLOBIGNORE GROUPS HISTCMD \
HISTSIZE HOSTNAME HOSTTYPE IFS KSH_* KSHEGID KSHGID KSHUID LC_* LINENO LINES MACHTYPE MAILCHECK OLDPWD OPTARG OPTERR \
OPTIND OSTYPE PATHSEP PGRP PIPESTATUS POSIXLY_CORRECT PPID PS0 PS1 PS2 PS3 PS4 PWD RANDOM SECONDS SHELL SHELLOPTS \
SHLVL SRANDOM TERM TMOUT UID USER_ID "

# Sets _pa_ref to the name under which the variable $1 is kept. One of those above is kept in a copy until the end.
pa_ref() {
  case $_pa_shells in *" $1 "* | *" ${1%%_*}_* "*) _pa_ref=_pa_copy_$1 ;; *) _pa_ref=$1 && return ;; esac
  case $_pa_copied in *" $1 "*) return ;; *) _pa_copied="$_pa_copied $1 " ;; esac
  _pa_made="$_pa_made $_pa_ref"
  case $1 in
    LC_ALL) [ -z "$_pa_locale" ] || _pa_copy_LC_ALL=${_pa_locale#=} ;;
    LC_* | DYLD_*) eval "[ -z \"\${$1+set}\" ] || $_pa_ref=\$$1" ;;
    *)
      _pa_found=$(command -p printenv "$1" && command echo .) && eval "$_pa_ref=\${_pa_found%??}" && return
      # bash has these two, but does not export them.
      case $1 in UID | EUID) eval "[ -z \"\${$1+set}\" ] || pa_set default $1 \"\$$1\"" ;; esac
      ;;
  esac
}

# Sets the variable $2 to $3, or removes it. _pa_by_* says what did that, as file@7@ for the load on line 7.
# _pa_at_* counts the loaded lines up to the one that set it. It stays as 0 for what was ever loaded.
# _pa_since_* tells a value from those that it replaced. It stays if $4 says that the old text is part of the new.
pa_set() {
  pa_ref "$2"
  eval "_pa_by_$2=\$1 _pa_at_$2=\${_pa_at_$2:+0} _pa_since_$2=\${4:+\${_pa_since_$2-}}"
  _pa_made="$_pa_made _pa_by_$2 _pa_at_$2 _pa_since_$2"
  case "$_pa_changed " in *" $2 "*) ;; *) [ "$_pa_ref" = "$2" ] || _pa_changed="$_pa_changed $2" ;; esac
  if [ "$#" -gt 2 ]; then command export "$_pa_ref=$3"; else command unset -v "$_pa_ref"; fi || exit 125
}

# The letters are spelt out, since in bash 3.2 a range follows the locale.
_pa_chars=ABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789abcdefghijklmnopqrstuvwxyz
_pa_number=0 _pa_before=0 _pa_beaten='' _pa_uses='' _pa_tab='	' _pa_newline='
'

# Reads the .env file $2, for the source's line $1. $3 may say optional, override and stage. Messages call it $4, if given.
pa_load() {
  [ -n "$2" ] || return 0
  _pa_place="line $1: ${4:-$2}" _pa_how=$3 _pa_step=@$1@ _pa_head=$2 _pa_before=$_pa_number _pa_size=0 _pa_room=16384
  if [ ! -e "$2" ] || [ -d "$2" ]; then
    while [ ! -e "$_pa_head" ] && [ "${_pa_head%/*}" != "$_pa_head" ]; do _pa_head=${_pa_head%/*}; done
    [ -d "$2" ] || [ ! -d "$_pa_head" ] || [ -x "$_pa_head" ] || pa_fail 125 "$_pa_place: permission denied"
    case $3 in *optional*) return 0 ;; esac
    [ -d "$2" ] || pa_fail 125 "$_pa_place: no such file or directory"
    pa_fail 125 "$_pa_place: is a folder, not a file"
  fi
  [ -r "$2" ] || pa_fail 125 "$_pa_place: permission denied"

  # bash 3.2 misreads a pattern that has a character of IFS in it. A read-only IFS ends dash here.
  _pa_is_fixed=''
  if [ -n "${BASH_VERSINFO-}" ]; then local IFS='' 2>/dev/null || _pa_is_fixed=1; else local IFS=''; fi
  [ "${LC_ALL-}" = C ] || pa_fail 125 "$_pa_place: cannot be read while LC_ALL is read-only, unless that is C"
  {
    pa_read_lines
    # read drops NUL bytes without a word. Linux's /proc tells how many bytes there were, and so shows a UTF-16 file.
    if [ -r /proc/self/fdinfo/9 ] && pa_read </proc/self/fdinfo/9 && [ "${_pa_line%%:*}" = pos ]; then
      [ "${_pa_line##*"$_pa_tab"}" -le "$_pa_size" ] || pa_fail 125 "$_pa_place: is binary or UTF-16, which sh cannot read"
    fi
  } <"$2" 9<&0
}

# Applies each line. Only a name that has been checked is ever part of what eval reads. LC_ALL is C, so a range is one of bytes.
pa_read_lines() {
  while pa_next_line; do
    _pa_start=$_pa_number _pa_notes='' _pa_keeps='' _pa_extends='' _pa_lack=''
    pa_read_name || continue
    pa_read_value
    pa_contest
  done
}

# Sets the line's variable, unless the value that it has wins. One that is only extended keeps its _pa_by,
# to which a file adds its step, as it does for the same text.
pa_contest() {
  pa_look_up "$_pa_key"
  case $_pa_has$_pa_by:$_pa_extends:$_pa_how in
    1file*) [ -n "$_pa_extends" ] || [ "$_pa_found" = "$_pa_value" ] || _pa_by='file'; _pa_by=${_pa_by%"$_pa_step"}$_pa_step ;;
    [!1]* | 1default:* | 1inherited*:*override*) _pa_by=file$_pa_step ;;
    1inherited*:1:* | 1step:1:*) ;;
    1inherited*:*stage*)
      [ "$_pa_found" = "$_pa_value" ] || { _pa_beaten="$_pa_beaten pa_note_beaten $_pa_key;"; return; }
      _pa_made="$_pa_made _pa_by_$_pa_key"
      [ -n "$_pa_lack" ] || eval "_pa_by_$_pa_key=\${_pa_by%\"\$_pa_step\"}\$_pa_step"; return ;;
    *) return ;;
  esac
  [ -z "$_pa_lack" ] || pa_bad_line "$_pa_lack"
  pa_set "$_pa_by" "$_pa_key" "$_pa_value" "$_pa_keeps"
  eval "_pa_at_$_pa_key=$_pa_start;$_pa_notes"
}

# Sets _pa_found to the variable $1, _pa_has if it is set, and _pa_by to what set it.
pa_look_up() {
  case $1 in
    _pa_*) pa_bad_line 'names that start with _pa_ belong to this script' ;;
  esac
  pa_ref "$1"
  eval "_pa_found=\${$_pa_ref-} _pa_has=\${$_pa_ref+1} _pa_by=\${_pa_by_$1:-inherited}"
}

pa_bad_line() { pa_fail 125 "$_pa_place: line $((_pa_start - _pa_before)): $1"; }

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

# Reads a line into _pa_line, with its blanks.
pa_read() {
  # Where IFS is read-only, bash still has REPLY for that.
  [ -z "$_pa_is_fixed" ] || { local REPLY; command read -r; _pa_code=$? _pa_line=$REPLY; return "$_pa_code"; }
  IFS='' command read -r _pa_line
}

# Reads the next line into _pa_line, or fails at the end. The last line may have no line break. $1 may say quoted.
pa_next_line() {
  pa_read || { [ -n "$_pa_line" ] && _pa_size=$((_pa_size - 1)); } || return
  _pa_number=$((_pa_number + 1)) _pa_size=$((_pa_size + ${#_pa_line} + 1))
  [ "$_pa_size" -le "$_pa_room" ] || pa_check_size
  case $_pa_line in *[!\ -~"$_pa_tab"]*) pa_unusual_line "${1-}" ;; esac
}

# Reading up to the limit is slow, so a file that outgrows the usual room is measured. A pipe can only be counted.
pa_check_size() {
  _pa_room=1048576
  if [ "$_pa_size" -gt "$_pa_room" ] || [ -n "$(command -p find -L /dev/stdin -size "+${_pa_room}c" 2>/dev/null)" ]; then
    pa_fail 125 "$_pa_place: is longer than the limit of 1 MiB"
  fi
}

# Takes a CR off a line that is not plain ASCII, and byte-order marks unless $1 says quoted. It refuses what is not UTF-8.
# shellcheck disable=SC2154
pa_unusual_line() {
  [ -n "${_pa_cr-}" ] || pa_name_bytes
  while [ -z "$1" ]; do case $_pa_line in "$_pa_bom"*) _pa_line=${_pa_line#"$_pa_bom"} ;; *) break ;; esac; done
  _pa_line=${_pa_line%"$_pa_cr"}
  case $_pa_line in *[![:print:]]*) ;; *) return ;; esac
  case " $_pa_line " in
    *[$_pa_never]* | *[$_pa_leads][!$_pa_tails]* | *[$_pa_of3$_pa_of4]?[!$_pa_tails]* | *[$_pa_of4]??[!$_pa_tails]* | \
      *[!$_pa_leads$_pa_tails][$_pa_tails]* | *[$_pa_of2]?[$_pa_tails]* | *[$_pa_of3]??[$_pa_tails]* | \
      *[$_pa_of4]???[$_pa_tails]* | *$_pa_short3* | *$_pa_short4* | *$_pa_half* | *$_pa_past*)
      _pa_start=$_pa_number && pa_bad_line 'is not UTF-8, which is all that sh can read' ;;
    *"$_pa_cr"*) _pa_start=$_pa_number && pa_bad_line 'has a CR with no LF, which sh cannot read' ;;
  esac
}

# Names the bytes that cannot stand in this script: the kinds of UTF-8's bytes, and the pairs that it forbids.
pa_name_bytes() {
  eval "$(command -p printf "_pa_%b' " "cr='\r" "bom='\0357\0273\0277" "nbsp='\0302\0240" "never='\0300\0301\0365-\0377" \
    "tails='\0200-\0277" "leads='\0302-\0364" "of2='\0302-\0337" "of3='\0340-\0357" "of4='\0360-\0364" \
    "short3='\0340[\0200-\0237]" "short4='\0360[\0200-\0217]" "half='\0355[\0240-\0277]" "past='\0364[\0220-\0277]")"
}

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

# Notes what the reference to _pa_source gave, for when its line is applied. If two differ, no later text suits both.
pa_see() {
  case $_pa_source:$_pa_notes in
    "$_pa_key":*) _pa_keeps=1 ;;
    *" $_pa_source;"*) eval "[ \"\$_pa_gave_$_pa_source\" = \"\$_pa_gave\" ] || _pa_gave_$_pa_source=''" ;;
    *) eval "_pa_gave_$_pa_source=\$_pa_gave" && _pa_notes="$_pa_notes pa_keep $_pa_source;" ;;
  esac
  _pa_made="$_pa_made _pa_gave_$_pa_source"
}

# Keeps the note of $1 for the value of _pa_key, in place of an earlier one. The length tells A_B and C from A and B_C.
pa_keep() {
  _pa_pair=${#_pa_key}_${_pa_key}_$1 && _pa_uses="$_pa_uses pa_tell_stale $_pa_key $1 $_pa_pair;"
  eval "_pa_was_$_pa_pair=\$_pa_gave_$1 _pa_for_$_pa_pair=\${_pa_since_$_pa_key:=$_pa_start}"
  _pa_made="$_pa_made _pa_was_$_pa_pair _pa_for_$_pa_pair"
}

# Warns once of $1 if it still has the value that the note $3 is for, and $2 has other text now, but not by cd.
pa_tell_stale() {
  [ "$2" != PWD ] && pa_look_up "$2" && [ -n "$_pa_found" ] &&
    eval "[ \"\$_pa_for_$3\" = \"\$_pa_since_$1\" ] && [ \"\$_pa_was_$3\" != \"\$_pa_found\" ]" &&
    pa_note "$1 $2" && pa_say "$1 still contains the old $2, which changed after $1 was loaded"
}

# Gives the warnings about loaded files, by the calls that were noted for that. $1 ends the one about inherited values.
pa_tell() {
  _pa_names='' && eval "$_pa_beaten"
  case ${_pa_names#, } in '') ;; *,*) pa_say "${_pa_names#, } come $1" ;; *) pa_say "${_pa_names#, } comes $1" ;; esac
  eval "$_pa_uses"
}

# Adds $1 to _pa_names, or fails if it is there already.
pa_note() { case $_pa_names, in *", $1,"*) return 1 ;; esac; _pa_names="$_pa_names, $1"; }

# Notes $1 if it still has its inherited value.
pa_note_beaten() { pa_look_up "$1" && [ "${_pa_by%%@*}" = inherited ] && pa_note "$1"; }

# Gives LC_ALL back what it had. bash would complain again of a locale that it lacks.
pa_reset_locale() {
  case $_pa_locale in "${LC_ALL+=$LC_ALL}") ;; '') unset LC_ALL ;; *) { LC_ALL=${_pa_locale#=}; } 2>/dev/null ;; esac
  pa_reread_ifs
}

# After a change of locale, bash 3.2 garbles "$@" by an IFS beyond ASCII, until that is set again.
pa_reread_ifs() { [ -z "${BASH_VERSINFO:+${IFS-}}" ] || command printf -v IFS %s "$IFS" >/dev/null 2>&1 || :; }

# Gives these variables of the shell's own what their copies hold, or refuses. Where a shell expects a number, it would
# work out any other text as code.
pa_hold() {
  for _pa_item do
    eval "_pa_text=\${_pa_copy_$_pa_item-} _pa_has=\${_pa_copy_$_pa_item+1}; unset _pa_copy_$_pa_item"
    _pa_lack="$_pa_item cannot be changed inside this script, since it is the shell's own"
    case $_pa_item:$_pa_text in
      DYLD_*) pa_hold_one && continue ;;
      LC_* | HOSTNAME:* | HOSTTYPE:* | MACHTYPE:* | OSTYPE:* | SHELL:* | TERM:*) ;;
      *:*[!0123456789]*) pa_fail 125 "$_pa_lack" ;;
      COLUMNS:* | LINES:* | HISTSIZE:* | UID:* | EUID:* | USER_ID:*) ;;
      *) pa_fail 125 "$_pa_lack" ;;
    esac
    [ "$({ pa_hold_one && command -p printenv "$_pa_item"; } 2>/dev/null; command echo .)" = "${_pa_has:+$_pa_text
}." ] || pa_fail 125 "$_pa_lack"
    pa_hold_one 2>/dev/null
  done
}

# One that has its value already is only exported, which a read-only one allows.
pa_hold_one() {
  [ -n "$_pa_has" ] || { command unset -v "$_pa_item"; return; }
  eval "[ \"\${$_pa_item+=\$$_pa_item}\" = \"=\$_pa_text\" ]" && command export "${_pa_item?}" && return
  command export "$_pa_item=$_pa_text"
}

# At some errors, bash drops the command that it is in and goes on with the next. eval makes that a failure.
eval 'pa_reread_ifs; pa_main "$@"' || { command -p printf '%s\n' "dev: the inline block did not get to its end" >&2; exit 125; }
shift "$(($# - _pa_left))"
eval pa_reset_locale || exit 125
eval "pa_hold $_pa_changed" || exit 125
for _pa_item in a e u v x E; do case $_pa_flags in *"$_pa_item"*) _pa_again="$_pa_again -$_pa_item" ;; esac; done
}
unset -f pa_steps pa_results pa_take_env pa_take_f pa_take_help pa_next_letter pa_main pa_say pa_fail pa_quote pa_quote_item\
 pa_part_list pa_is_stack pa_unknown_option pa_check_self pa_beside pa_locate pa_ref pa_set pa_load pa_read_lines\
 pa_contest pa_look_up pa_bad_line pa_read_name pa_skip_blanks pa_read_value pa_bare_value pa_quoted_value pa_read\
 pa_next_line pa_check_size pa_unusual_line pa_name_bytes pa_expand pa_expand_variable pa_see pa_keep pa_tell_stale\
 pa_tell pa_note pa_note_beaten pa_reset_locale pa_reread_ifs pa_hold pa_hold_one
eval "unset _pa_flags _pa_again _pa_made _pa_self _pa_path _pa_id $_pa_made; $_pa_again"
