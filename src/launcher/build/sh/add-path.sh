# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors launcher/run/planner.ts.
# Sets _pa_path to PATH with the folder $2 first, for the source's line $1. An empty one would stand for the current folder.
pa_add_path() {
  case $2 in
    '') return 1 ;;
    *:*) pa_fail 125 "line $1: a folder in PATH cannot have a colon: ${3:-$2}" ;;
  esac
  _pa_path=$2${PATH:+:$PATH}
}
