# Offers `values`, and what `disk` asks for.
_preargs_ID__values() {
  local expl found=1
  _wanted values expl value compadd -a values && found=0
  case $disk in
    files) _files && found=0 ;;
    folders) _files -/ && found=0 ;;
  esac
  return found
}

# Notes which arguments are `pending` after the option $1, or fails if it is unknown.
_preargs_ID__take() {
  local letters=${1#-}
  local -a needs
  if _preargs_ID__option "$1"; then
    [[ $takes != next ]] || pending+=("$1")
    return 0
  fi
  [[ $1 == -??*=* ]] && _preargs_ID__option "${1%%=*}" && return 0
  while [[ -n $letters ]]; do
    _preargs_ID__option "-$letters[1]" || return 1
    [[ $takes == rest || ($takes == next && $attached == 1 && $#letters -gt 1) ]] && break
    [[ $takes != next ]] || needs+=("-$letters[1]")
    letters=$letters[2,-1]
  done
  pending+=("$needs[@]")
}

_preargs_ID__django() {
  local -a line=(manage.py "$wrapped[@]" "${(@)${(@Q)handed}//[[:space:]]/_}") answers
  answers=($(env DJANGO_AUTO_COMPLETE=1 COMP_WORDS="${(j: :)line}" COMP_CWORD=$(($#line - 1)) \
    /bin/sh -c "$script" "${(Q)words[1]}" "${(@Q)words[2,at - 1]}" </dev/null 2>/dev/null))
  compadd -S '' -- ${(M)answers:#*=}
  compadd -- ${answers:#*=}
  ((compstate[nmatches])) || _files
}

_preargs_ID() {
  local current=${(Q)PREFIX} stage=0 ended='' word at n takes disk other sequel script attached greedy
  local -a pending handed values targets flags wrapped lines
  _preargs_ID__sequel get

  for ((at = 2; at < CURRENT; at++)); do
    word=${(Q)words[at]}
    [[ $greedy == 1 || $word != -[^0-9]* ]] || pending=()
    if (($#pending)); then
      shift pending
    elif [[ -z $ended && $word == -- ]]; then
      ended=1
    elif [[ -z $ended && $word == -?* ]]; then
      _preargs_ID__take "$word" || handed+=("$words[at]")
    elif [[ $sequel == stages ]]; then
      _preargs_ID__stage $stage
      stage=${targets[${values[(ie)$word]}]:-$other}
    else
      ended=1
      break
    fi
  done

  if (($#pending)); then
    _preargs_ID__option "$pending[1]" && _preargs_ID__values
    return
  elif [[ -z $ended && $current == -*=* ]] && _preargs_ID__option "${current%%=*}"; then
    compset -P 1 '*='
    _preargs_ID__values
    return
  elif [[ -z $ended && $current == -* ]]; then
    _preargs_ID__flags $stage && _describe -t options option flags && return
    # An option that is not ours is the wrapped command's.
    [[ $#wrapped != 0 || $sequel == project ]] || return 1
  fi

  handed+=("${(@)words[at,CURRENT]}")
  # The typed command's project has the wrapped words, and the folders that go first in PATH.
  if [[ -n $script && $sequel != django ]] && lines=("${(@f)$(/bin/sh -c "$script" "${(Q)words[1]}" </dev/null 2>/dev/null)}"); then
    sequel=command wrapped=("${(@)lines[2,-1]}")
    [[ -z $lines[1] ]] || local -x PATH=$lines[1]:$PATH
  fi
  case $sequel in
    command)
      words=("${(@q)wrapped}" "$handed[@]")
      (($#wrapped)) || words=("$handed[@]")
      CURRENT=$#words
      _normal
      ;;
    django) _preargs_ID__django ;;
    *) _preargs_ID__stage $stage && _preargs_ID__values ;;
  esac
}

(($+functions[compdef])) || { autoload -Uz compinit && compinit; }
compdef _preargs_ID 'NAME'
# Found in fpath, this file runs at the first Tab, and has to answer it too.
[[ $zsh_eval_context[-1] != loadautofunc ]] || _preargs_ID "$@"
