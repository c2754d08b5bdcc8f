# shellcheck shell=sh disable=SC2034,SC2154
# Whether the variable $1 was inherited, and not made up by the shell. Only Linux can tell for certain.
pa_was_inherited() {
  if [ -r /proc/$$/environ ]; then
    command -p tr '\n\0' ' \n' </proc/$$/environ | command -p grep -q "^$1="
  else
    command -p printenv "$1" >/dev/null
  fi
}
