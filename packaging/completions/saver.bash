# bash completion for saver, which works out the answers itself.

_saver() {
  local word joins='' words=() lines=()
  # bash splits a word in three at each =, and leaves quotes and backslashes in.
  for word in "${COMP_WORDS[@]:1:COMP_CWORD}"; do
    if [[ ${#words[@]} -gt 0 && ($word == = || $joins) ]]; then
      words[-1]+=${word//[\\\"\']/}
    else
      words+=("${word//[\\\"\']/}")
    fi
    [[ $word == = ]] && joins=yes || joins=''
  done
  # It replaces only what follows the last =.
  local kept=${words[-1]%"${words[-1]##*=}"}

  mapfile -t lines < <(command saver complete -- "${words[@]}" 2>/dev/null)
  COMPREPLY=()
  [[ ${lines[0]-} == files ]] && compopt -o default
  for word in "${lines[@]:1}"; do
    word=${word%%$'\t'*}
    word=${word#"$kept"}
    [[ $word == *= ]] && compopt -o nospace
    # Outside quotes, anything in a name that the shell would act on needs a backslash.
    if [[ ${COMP_WORDS[COMP_CWORD]} != [\"\']* && $word == *[^[:alnum:],.=_-]* ]]; then
      printf -v word %q "$word"
    fi
    COMPREPLY+=("$word")
  done
}

complete -F _saver saver
