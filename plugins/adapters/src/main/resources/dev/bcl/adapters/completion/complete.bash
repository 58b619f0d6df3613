# Asks bash's programmable completion, with no terminal.
# Arguments: the bash-completion library or "", a tool's own script or "", then the command's words.
# Prints the completion's options on one line, then a candidate a line.
__bcl_library=$1 __bcl_script=$2 __bcl_options=
shift 2
exec 3>&1 >/dev/null 2>&1 </dev/null

COMP_WORDS=("$@")
COMP_CWORD=$(($# - 1))
COMP_LINE=$*
COMP_POINT=${#COMP_LINE}
COMP_TYPE=9
COMP_KEY=9
# BCL's words do not break at = or :.
COMP_WORDBREAKS=$' \t\n"\'><;|&('
__bcl_call=("$1" "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}")
set --

# The builtin works only under readline.
compopt() {
  while (($#)); do
    case $1 in
      -o) __bcl_options+=" $2" ;;
      +o) __bcl_options=${__bcl_options// $2/} ;;
    esac
    shift
  done
}

__bcl_complete() {
  local __bcl_spec __bcl_function= __bcl_command= __bcl_actions=()
  __bcl_spec=$(complete -p -- "${__bcl_call[0]}") || return 0
  # This is bash's own quoted listing of what the script declared.
  eval "set -- ${__bcl_spec#complete }"
  while (($# > 1)); do
    case $1 in
      -F) __bcl_function=$2; shift ;;
      -C) __bcl_command=$2; shift ;;
      -o) __bcl_options+=" $2"; shift ;;
      *) __bcl_actions+=("$1") ;;
    esac
    shift
  done
  COMPREPLY=()
  if [[ $__bcl_function ]]; then
    "$__bcl_function" "${__bcl_call[@]}"
    (($? == 124)) && return 124
  fi
  {
    printf '%s\n' "$__bcl_options" "${COMPREPLY[@]}"
    ((${#__bcl_actions[@]})) && compgen "${__bcl_actions[@]}" -- "${__bcl_call[1]}"
    if [[ $__bcl_command ]]; then
      export COMP_LINE COMP_POINT COMP_TYPE COMP_KEY
      eval "$__bcl_command"' "${__bcl_call[@]}"'
    fi
  } >&3
  return 0
}

[[ $__bcl_library ]] && source "$__bcl_library"
if [[ $__bcl_script ]]; then
  source "$__bcl_script"
elif ! complete -p -- "${__bcl_call[0]}"; then
  _comp_load "${__bcl_call[0]}" || __load_completion "${__bcl_call[0]}"
fi
# Status 124 means that the function has declared another one, to be tried in its place.
__bcl_complete || __bcl_complete
