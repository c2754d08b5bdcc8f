# shellcheck shell=sh disable=SC2034,SC2154
# Names the bytes that cannot stand in this script: the kinds of UTF-8's bytes, and the pairs that it forbids.
pa_name_bytes() {
  [ -z "${_pa_cr-}" ] || return 0
  IFS=' ' read -r _pa_cr _pa_bom _pa_nbsp _pa_never _pa_tails _pa_leads _pa_of2 _pa_of3 _pa_of4 \
    _pa_short3 _pa_short4 _pa_half _pa_past <<EOF
$(command -p printf '%b ' '\r' '\0357\0273\0277' '\0302\0240' '\0300\0301\0365-\0377' '\0200-\0277' '\0302-\0364' \
  '\0302-\0337' '\0340-\0357' '\0360-\0364' '\0340[\0200-\0237]' '\0360[\0200-\0217]' '\0355[\0240-\0277]' '\0364[\0220-\0277]')
EOF
}
