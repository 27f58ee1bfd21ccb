# bash completion for saver, which works out the answers itself.

_saver() {
  local word words=() lines=()
  # bash splits --flag=value in three, and leaves quotes and backslashes in.
  for word in "${COMP_WORDS[@]:1:COMP_CWORD}"; do
    [[ $word == = ]] || words+=("${word//[\\\"\']/}")
  done
  [[ $word == = ]] && words+=('')

  mapfile -t lines < <(command saver complete -- "${words[@]}" 2>/dev/null)
  COMPREPLY=()
  [[ ${lines[0]-} == files ]] && compopt -o default
  for word in "${lines[@]:1}"; do
    word=${word%%$'\t'*}
    # Outside quotes, anything in a name that the shell would act on needs a backslash.
    if [[ ${COMP_WORDS[COMP_CWORD]} != [\"\']* && $word == *[^[:alnum:],._-]* ]]; then
      printf -v word %q "$word"
    fi
    COMPREPLY+=("$word")
  done
}

complete -F _saver saver
