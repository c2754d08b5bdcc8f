# shellcheck shell=sh disable=SC2034,SC2154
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
