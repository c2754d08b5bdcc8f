# shellcheck shell=sh disable=SC2034,SC2154
# Mirrors argv/cmdline-args.ts.
# Whether any of the arguments starts with a dash.
pa_needs_dashes() {
  for _pa_item do case $_pa_item in -*) return 0 ;; esac; done
  return 1
}
