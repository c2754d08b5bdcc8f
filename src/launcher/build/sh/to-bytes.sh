# shellcheck shell=sh disable=SC2034,SC2154
# Text is bytes from here on. If LC_ALL is read-only, a plain assignment would end the shell.
_pa_locale="${LC_ALL+=$LC_ALL}"
case $_pa_locale in '=C') ;; '') command export LC_ALL=C || : ;; *) ! (LC_ALL=C) || LC_ALL=C ;; esac 2>/dev/null
