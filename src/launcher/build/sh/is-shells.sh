# shellcheck shell=sh disable=SC2034,SC2154
# Whether some shell sets a variable of this name by itself, holds it read-only, or acts on it.
pa_is_shells() {
  case $1 in
    _ | BASH | BASH_* | BASHOPTS | BASHPID | BB_ASH_VERSION | COLUMNS | COMP_WORDBREAKS | DIRSTACK | EPOCHREALTIME) ;;
    EPOCHSECONDS | EUID | EXECIGNORE | EXECSHELL | FUNCNAME | FUNCNEST | GROUPS | HISTCMD | HISTSIZE | HOSTNAME) ;;
    HOSTTYPE | IFS | KSH_* | KSHEGID | KSHGID | KSHUID | LC_* | LINENO | LINES | MACHTYPE | MAILCHECK | OLDPWD) ;;
    OPTARG | OPTERR | OPTIND | OSTYPE | PATHSEP | PGRP | PIPESTATUS | POSIXLY_CORRECT | PPID | PS[0-4] | PWD) ;;
    RANDOM | SECONDS | SHELL | SHELLOPTS | SHLVL | SRANDOM | TERM | TMOUT | UID | USER_ID) ;;
    *) return 1 ;;
  esac
}
