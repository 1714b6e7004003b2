# Bash completion for tate3. It reads the program's own help, so it knows every command and option.
# shellcheck shell=bash

_tate3() {
  local current=${COMP_WORDS[COMP_CWORD]} words='' help
  local -a command=("${COMP_WORDS[@]:1:COMP_CWORD-1}")
  [[ ${command[0]-} != help ]] || command=("${command[@]:1}")

  case ${COMP_WORDS[COMP_CWORD - 1]} in
    --algorithm) words='duursma-lee eta-t' ;;
    --basis) words='x16 x12' ;;
    --compat) words='pbc opencores' ;;
    --format) words='trits hex poly' ;;
    --from) [[ ${command[0]} != convert ]] || words='x16 x12 pbc opencores' ;;
    --multiplier) words='cpu lfsr:' ;;
    --product) words='15 18 sparse' ;;
    *)
      help=$("$1" "${command[@]:0:1}" --help 2>/dev/null)
      if [[ $help == *Commands:* && ${#command[@]} -ge 2 ]]; then
        help=$("$1" "${command[@]:0:2}" --help 2>/dev/null)
      fi
      if [[ $help == *Commands:* ]]; then
        words=$(sed -n '/^Commands:/,/^$/s/^  \([a-z]\)/\1/p' <<<"$help" | cut -d ' ' -f $((${#command[@]} + 1)) | uniq)
      elif [[ $current == -* ]]; then
        words=$(sed -n '/^Options:/,/^$/s/^  \(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p' <<<"$help")
      fi
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _tate3 tate3
